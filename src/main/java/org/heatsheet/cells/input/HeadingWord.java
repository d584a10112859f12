package org.heatsheet.cells.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.heatsheet.text.Stems;
import org.heatsheet.units.UnitParser;

/** What a heading says of the cells under or beside it. */
enum HeadingWord {
    UNIT("unit uom dimension dim ед единица размерность одиниця од", "measure measurement si изм измерения си виміру"),
    VALUE(
            "value val amount значение знач значення",
            "numerical numeric input given числовое численное принятое заданное величины параметра"),
    NAME(
            "name parameter param quantity variable symbol sign notation designation factor input property item"
                    + " имя название наименование параметр величина обозначение обозн символ показатель фактор"
                    + " переменная характеристика назва позначення",
            "process cutting machining условное физическая резания режима"),
    NOTE(
            "note meaning description comment remark source reference explanation примечание прим описание"
                    + " комментарий пояснение смысл источник примітка",
            "физический"),
    /** The number of a run, or a caption such as a student's name. */
    SERIAL(
            "no nos № # number num run test variant trial exp expt experiment sample specimen case id lab table student"
                    + " author group date номер вариант вар опыт эксперимент образец тест испытание п/п пп лр"
                    + " лабораторная таблица студент фио группа дата варіант дослід",
            "s sl sr serial std order n п работа");

    private static final int LONGEST = 48;

    private final Set<String> telling;
    private final Set<String> allowed;

    /** A heading has one of the {@code telling} words, and no others than these and the {@code accompanying} ones. */
    HeadingWord(String telling, String accompanying) {
        this.telling = Stems.of(telling);
        allowed = new HashSet<>(this.telling);
        allowed.addAll(Stems.of(accompanying));
    }

    /** Null if the text is no heading. Numbers, and what follows a comma or a bracket, do not count. */
    static HeadingWord of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Set<String> stems =
                Stems.of(text.replaceFirst("[,(\\[].*", "").replace("№", "№ ").replaceAll("[\\d:]", " "));
        return Arrays.stream(values())
                .filter(kind -> kind.allowed.containsAll(stems) && !Collections.disjoint(kind.telling, stems))
                .filter(kind -> kind != SERIAL
                        || UnitSuffix.all(text).stream().noneMatch(way -> way.marked && isUnit(way.unit)))
                .findFirst()
                .orElse(null);
    }

    /** What has a unit is no run number. The ends of "Author(s)" and "No. (n)" are none. */
    static boolean isUnit(String text) {
        return UnitParser.isUnit(text) && !text.matches("[snN]");
    }
}
