package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Formulary.FRACTION;
import static org.heatsheet.tools.workbooks.figures.Formulary.INTEGRAL;
import static org.heatsheet.tools.workbooks.figures.Formulary.LINE;

/** Labs 7 to 9, in SI, with the lab manual's numbers. */
final class SourceEquations {
    private SourceEquations() {}

    static void workpiece(Formulary f) {
        f.of("workpiece", "method=manual")
                .add(
                        "",
                        FRACTION,
                        "Our estimate of the source, from the cut",
                        "Оценка источника по режиму резания",
                        "P = δ k_c t s ;; l = k s sin φ + h ;; b = t over {sin φ}")
                .steps(
                        "Pe Fo psi nu",
                        "Péclet and Fourier numbers, and coordinates in units of l",
                        "Числа Пекле и Фурье, координаты в долях l");
        f.steps(
                "share q",
                "The part's share of the heat, and the flux into it; b is the width",
                "Доля теплоты, поступающая в деталь, и плотность потока; b — ширина");
        f.add(
                "",
                LINE,
                "The laws uniform, leading and trailing",
                "Законы: равномерный, с максимумом спереди и с максимумом сзади",
                "f(ψ_u) = 1 ;; f(ψ_u) = exp(-k_0 ψ_u^2) ;; f(ψ_u) = exp(-k_0 (1 - ψ_u)^2)");
        fastSource(f, "Field of a fast source, for Pe above 10", "Поле быстродвижущегося источника, при Pe больше 10");
        f.steps(
                "theta P0 theta_max Tmax",
                "Temperature rise by manual. Its Tmax is F(1, 0), which is 1 for the uniform law",
                "Избыточная температура по методичке. В ней Tmax = F(1; 0), при равномерном законе это 1");
        f.of("workpiece", "law=leading")
                .steps(
                        "theta f_mean",
                        "refined keeps all the heat in a half-space, and finds the true maximum",
                        "В уточнённом методе вся теплота остаётся в полупространстве, и ищется истинный максимум");
    }

    private static void fastSource(Formulary f, String english, String russian) {
        f.add(
                "(7.2)",
                INTEGRAL,
                english,
                russian,
                "F(ψ, ν) = 1 over 2 int from 0 to {func min (ψ, 1)} {{f(ψ_u)} over sqrt {ψ - ψ_u}}"
                        + " exp left ( - {{Pe ν^2} over {4 (ψ - ψ_u)}} right ) dψ_u");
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
                "Сила (по удельной энергии u, если не задана) и плотность потока в деталь; b — ширина");
        f.add(
                "(8.2)",
                INTEGRAL,
                "Field of a band source at any Pe; K0 is the modified Bessel function",
                "Поле полосового источника при любом Pe; K0 — модифицированная функция Бесселя",
                "B(ψ, ν) = int from 0 to 1 exp left ( {Pe (ψ - ψ_u)} over 2 right )"
                        + " K_0 left ( Pe over 2 sqrt {(ψ - ψ_u)^2 + ν^2} right ) dψ_u");
        f.steps(
                "theta P0 theta_max Tmax",
                "Temperature rise by manual. Its Θmax is the limit for a fast source",
                "Избыточная температура по методичке. Θmax в ней — предел для быстродвижущегося источника");
        f.of("grinding", "")
                .steps(
                        "theta",
                        "refined keeps all the heat in a half-space, and finds the true maximum",
                        "В уточнённом методе вся теплота остаётся в полупространстве, и ищется истинный максимум");
    }

    static void burnishing(Formulary f) {
        f.of("burnishing", "method=manual")
                .steps(
                        "l1 l2 b",
                        "The two patches, for the indentation angle φ in degrees",
                        "Размеры двух площадок; угол вдавливания φ в градусах");
        f.steps(
                "F2 q01 q02",
                "The two sources by manual. refined takes q02 = Fr·V / (b·l2)",
                "Два источника по методичке. В уточнённом методе q02 = Fтр·V / (b·l2)");
        f.steps(
                "rho Pe K U",
                "Ratio of the lengths, Péclet number, and the part's two resistances, with Ko = 0.87",
                "Отношение длин, число Пекле и два термических сопротивления детали; Ko = 0,87");
        f.steps(
                "M1 eta1 M2 eta2",
                "The roller's own coefficients by manual. refined integrates over the patches",
                "Собственные коэффициенты ролика по методичке. В уточнённом методе — интегралы по площадкам");
        f.steps("K_beta N1 N2", "The patches' influence on each other", "Коэффициенты взаимного влияния площадок");
        f.add(
                "(9.1)",
                2 * FRACTION,
                "Heat balance by manual. On the right, refined takes the means of Θ over the patches",
                "Баланс по методичке. В уточнённом методе справа стоят средние значения Θ по площадкам",
                """
                {M_1 l_1 q_1 + N_2 l_2 q_2} over $lambda_t = K (0.55 q_01 - q_1)
                {M_2 l_2 q_2 + N_1 l_1 q_1} over $lambda_t = 0.55 K (q_02 sqrt ρ + 0.6 q_01) - K (q_2 sqrt ρ + 0.75 q_1)""");
        f.steps("A1 A2 C11 C21 C22 q1 q2", "Its solution: the fluxes into the roller", "Его решение: потоки в ролик");
        f.steps("S1 S2", "Mean rises of the two patches", "Средние избыточные температуры площадок");
        fastSource(
                f,
                "Field of the front patch, for ψ = x / l1, ν = y / l1 and the law f",
                "Поле передней площадки при ψ = x / l1, ν = y / l1 и законе f");
        f.add(
                "",
                FRACTION,
                "Field of the rear patch. F1 has f = exp(−3(1 − ψ)²), F2 has f = exp(−3ψ²), and F3 and F4 have f = 1",
                "Поле задней площадки. Для F1 закон f = exp(−3(1 − ψ)²), для F2 — f = exp(−3ψ²), для F3 и F4 — f = 1",
                "F_{2, 4} = sqrt ρ F left ( {ψ - 1} over ρ, ν over ρ \"; \" ρ Pe right )");
        f.steps(
                "theta",
                "Rise in the part. refined doubles U, and divides q01 and q02 by 0.504, the mean of f",
                "Нагрев детали. В уточнённом методе U вдвое больше, а q01 и q02 делятся на 0,504 — среднее значение f");
        f.steps("theta_max P0 Tmax", "The peak, at ψ = 1, where F1 = 0.685", "Максимум: при ψ = 1, где F1 = 0,685");
    }
}
