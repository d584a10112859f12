package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.NameToken;
import com.sun.star.sheet.XFormulaParser;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.FunctionNames;
import org.heatsheet.calc.office.OpCodes;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.call.SheetFunction;

/** Reads Calc's tokens as a tree. It looks up only the names that a formula uses, however many the document has. */
final class TermReader {
    /** Calc's binary operators, the loosest first. */
    private static final List<List<String>> LEVELS = Arrays.asList(
            Arrays.asList("=", "<>", "<", ">", "<=", ">="),
            Arrays.asList("&"),
            Arrays.asList("+", "-"),
            Arrays.asList("*", "/"),
            Arrays.asList("^"));

    private static final List<Term> NO_PARTS = Collections.emptyList();

    private final CalcDocument document;
    private final OpCodes codes;
    private final Map<Integer, String> words;
    private final Map<List<Integer>, Term> namesBySheetAndIndex = new HashMap<>();

    TermReader(CalcDocument document, OpCodes codes) {
        this.document = document;
        this.codes = codes;
        List<String> known = new ArrayList<>(Evaluation.WORDS);
        known.addAll(CalcFunctions.NAMES);
        known.addAll(Arrays.asList("%", ":", "~", "!"));
        LEVELS.forEach(known::addAll);
        words = codes.words(known);
        words.put(codes.minusSign, "-");
    }

    Term read(List<FormulaToken> tokens) {
        return new Reading(tokens.stream().filter(token -> !isSpace(token)).collect(Collectors.toList())).whole();
    }

    /** A line break has a code of its own, which Calc does not publish. */
    private boolean isSpace(FormulaToken token) {
        return token.OpCode == codes.spaces
                || token.OpCode != codes.operand
                        && token.Data instanceof String
                        && ((String) token.Data).trim().isEmpty();
    }

    private Term leaf(Term.Kind kind, FormulaToken token) {
        return new Term(kind, token, "", called(token), NO_PARTS);
    }

    private SheetFunction called(FormulaToken token) {
        return token != null && token.OpCode == codes.addInCall
                ? FunctionNames.find(token.Data.toString()).orElse(null)
                : null;
    }

    private boolean isName(FormulaToken token) {
        return token.OpCode == codes.nameUse && token.Data instanceof NameToken;
    }

    private Term named(FormulaToken token) {
        NameToken name = (NameToken) token.Data;
        List<Integer> key = Arrays.asList(name.Sheet, name.Index);
        // A name that uses itself meets this in place of its definition.
        if (namesBySheetAndIndex.putIfAbsent(key, leaf(Term.Kind.UNREAD, token)) == null) {
            XNamedRanges names = Uno.as(
                    XNamedRanges.class,
                    Uno.get(name.Sheet < 0 ? document.spreadsheet : document.sheets.get(name.Sheet), "NamedRanges"));
            String spelling = Uno.as(XFormulaParser.class, document.create("sheet.FormulaParser"))
                    .printFormula(new FormulaToken[] {token}, new CellAddress((short) Math.max(0, name.Sheet), 0, 0));
            if (names.hasByName(spelling)) {
                XFormulaTokens definition = Uno.as(XFormulaTokens.class, Uno.call(() -> names.getByName(spelling)));
                namesBySheetAndIndex.put(key, read(Arrays.asList(definition.getTokens())));
            }
        }
        return namesBySheetAndIndex.get(key);
    }

    private final class Reading {
        private final List<FormulaToken> tokens;
        private int at;
        private boolean failed;

        Reading(List<FormulaToken> tokens) {
            this.tokens = tokens;
        }

        Term whole() {
            Term term = binary(0);
            if (!failed && at == tokens.size()) {
                return term;
            }
            List<Term> parts = tokens.stream()
                    .map(token -> isName(token) ? named(token) : leaf(Term.Kind.UNREAD, token))
                    .collect(Collectors.toList());
            return new Term(Term.Kind.UNREAD, null, "", null, parts);
        }

        private String nextWord() {
            return at < tokens.size() ? words.getOrDefault(tokens.get(at).OpCode, "") : "";
        }

        private boolean nextIs(int code) {
            return at < tokens.size() && tokens.get(at).OpCode == code;
        }

        private boolean takes(int code) {
            boolean found = nextIs(code);
            at += found ? 1 : 0;
            return found;
        }

        private Term operator(String sign, Term... operands) {
            return new Term(Term.Kind.OPERATOR, null, sign, null, Arrays.asList(operands));
        }

        private Term binary(int level) {
            if (level == LEVELS.size()) {
                return signed();
            }
            Term term = binary(level + 1);
            for (String sign = nextWord(); LEVELS.get(level).contains(sign); sign = nextWord()) {
                at++;
                term = operator(sign, term, binary(level + 1));
            }
            return term;
        }

        /** In Calc a sign binds more tightly than a power. */
        private Term signed() {
            String sign = nextWord();
            if ("-".equals(sign) || "+".equals(sign)) {
                at++;
                return "-".equals(sign) ? operator(sign, signed()) : signed();
            }
            Term term = primary();
            for (sign = nextWord(); sign.length() == 1 && "%:~!".contains(sign); sign = nextWord()) {
                at++;
                term = "%".equals(sign) ? operator(sign, term) : operator(sign, term, primary());
            }
            return term;
        }

        private Term primary() {
            if (at == tokens.size() || nextIs(codes.separator) || nextIs(codes.close) || takes(codes.omitted)) {
                return leaf(Term.Kind.OMITTED, null);
            }
            if (takes(codes.open)) {
                Term inner = binary(0);
                failed |= !takes(codes.close);
                return inner;
            }
            String word = nextWord();
            FormulaToken token = tokens.get(at++);
            if (!takes(codes.open)) {
                return isName(token)
                        ? named(token)
                        : leaf(token.OpCode == codes.operand ? Term.Kind.OPERAND : Term.Kind.UNREAD, token);
            }
            List<Term> arguments = new ArrayList<>();
            if (!nextIs(codes.close)) {
                do {
                    arguments.add(binary(0));
                } while (takes(codes.separator));
            }
            failed |= !takes(codes.close);
            boolean branches = codes.branches.contains(token.OpCode) && !arguments.isEmpty();
            return new Term(branches ? Term.Kind.BRANCH : Term.Kind.FUNCTION, token, word, called(token), arguments);
        }
    }
}
