package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Formulary.FRACTION;
import static org.heatsheet.tools.workbooks.figures.Formulary.INTEGRAL;
import static org.heatsheet.tools.workbooks.figures.Formulary.LINE;

/** Labs 7 to 9, in SI, with the lab manual's numbers. */
final class SourceEquations {
    private SourceEquations() {}

    static void workpiece(Formulary f) {
        f.of("workpiece", "method=manual")
                .steps(
                        "Pe Fo psi nu",
                        "Péclet and Fourier numbers, and coordinates in units of l",
                        "Числа Пекле и Фурье, координаты в долях l");
        f.steps(
                "share q",
                "The part's share of the heat, and the flux into it; b is the width",
                "Доля теплоты, поступающая в деталь, и плотность потока; b — ширина (width)");
        f.add(
                "",
                LINE,
                "The laws uniform, leading and trailing",
                "Законы uniform, leading и trailing",
                "f(u) = 1 ;; f(u) = exp(-k_0 u^2) ;; f(u) = exp(-k_0 (1 - u)^2)");
        fastSource(f, "Field of a fast source, for Pe above 10", "Поле быстродвижущегося источника, при Pe больше 10");
        f.steps(
                "theta P0",
                "Temperature rise by manual. Its Θmax is the value at ψ = 1, ν = 0",
                "Избыточная температура по manual. Θmax в нём — значение при ψ = 1, ν = 0");
        f.of("workpiece", "law=leading")
                .steps(
                        "theta f_mean",
                        "refined keeps all the heat in a half-space, and finds the true maximum",
                        "В refined вся теплота остаётся в полупространстве, и ищется истинный максимум");
    }

    private static void fastSource(Formulary f, String english, String russian) {
        f.add(
                "(7.2)",
                INTEGRAL,
                english,
                russian,
                "F(ψ, ν) = 1 over 2 int from 0 to {func min (ψ, 1)} {{f(u)} over sqrt {ψ - u}}"
                        + " exp left ( - {{Pe ν^2} over {4 (ψ - u)}} right ) du");
    }

    static void grinding(Formulary f) {
        f.of("grinding", "method=manual")
                .steps(
                        "l Pe psi nu",
                        "Length of the contact, Péclet number, and coordinates in units of l",
                        "Длина контакта, число Пекле, координаты в долях l");
        f.steps(
                "Pz q",
                "The force, from the specific energy u unless it is given, and the flux into the part; b is the width",
                "Сила (по удельной энергии u, если не задана) и плотность потока в деталь; b — ширина (width)");
        f.add(
                "(8.2)",
                INTEGRAL,
                "Field of a band source at any Pe; K0 is the modified Bessel function",
                "Поле полосового источника при любом Pe; K0 — модифицированная функция Бесселя",
                "B(ψ, ν) = int from 0 to 1 exp left ( {Pe (ψ - u)} over 2 right )"
                        + " K_0 left ( Pe over 2 sqrt {(ψ - u)^2 + ν^2} right ) du");
        f.steps(
                "theta P0 theta_max Tmax",
                "Temperature rise by manual. Its Θmax is the limit for a fast source",
                "Избыточная температура по manual. Θmax в нём — предел для быстродвижущегося источника");
        f.of("grinding", "")
                .steps(
                        "theta",
                        "refined keeps all the heat in a half-space, and finds the true maximum",
                        "В refined вся теплота остаётся в полупространстве, и ищется истинный максимум");
    }

    static void burnishing(Formulary f) {
        f.of("burnishing", "method=manual")
                .steps(
                        "l1 l2 b",
                        "The two patches, for the indentation angle φ in degrees",
                        "Размеры двух площадок; угол вдавливания φ (angle) в градусах");
        f.steps(
                "F2 q01 q02",
                "The two sources by manual. refined takes q02 = F2·V / (b·l2)",
                "Два источника по manual. В refined q02 = F2·V / (b·l2)");
        f.steps(
                "rho Pe K U",
                "Ratio of the lengths, Péclet number, and the part's two resistances",
                "Отношение длин, число Пекле и два термических сопротивления детали");
        f.steps(
                "M1 eta1 M2 eta2",
                "The roller's own coefficients by manual. refined integrates over the patches",
                "Собственные коэффициенты ролика по manual. В refined — интегралы по площадкам");
        f.add(
                "(9.1)",
                2 * FRACTION,
                "Heat balance by manual. On the right, refined takes the means of Θ over the patches",
                "Баланс по manual. В refined справа стоят средние значения Θ по площадкам",
                """
                {M_1 l_1 q_1 + N_2 l_2 q_2} over λ_t = K (0.55 q_01 - q_1)
                {M_2 l_2 q_2 + N_1 l_1 q_1} over λ_t = 0.55 K (q_02 sqrt ρ + 0.6 q_01) - K (q_2 sqrt ρ + 0.75 q_1)""");
        fastSource(
                f,
                "Field of the front patch, for ψ = x / l1, ν = y / l1 and the law f",
                "Поле передней площадки при ψ = x / l1, ν = y / l1 и законе f");
        f.add(
                "",
                FRACTION,
                "Field of the rear patch",
                "Поле задней площадки",
                "F_r = sqrt ρ F left ( {ψ - 1} over ρ, ν over ρ \"; \" ρ Pe right )");
        f.steps(
                "theta",
                "Rise in the part. manual has n = 1; refined doubles U and takes n = 0.504, the mean of f",
                "Температура детали. В manual n = 1; в refined U вдвое больше, а n = 0,504 — среднее значение f");
    }
}
