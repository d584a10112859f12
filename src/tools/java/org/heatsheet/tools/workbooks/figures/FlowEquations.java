package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Formulary.FRACTION;
import static org.heatsheet.tools.workbooks.figures.Formulary.INTEGRAL;
import static org.heatsheet.tools.workbooks.figures.Formulary.LINE;

/** The channels and the cone, in SI, with the numbers of their source papers. */
final class FlowEquations {
    private FlowEquations() {}

    static void tube(Formulary f) {
        f.add(
                "",
                FRACTION,
                "Dimensionless temperature, radius and distance, and the Péclet number",
                "Безразмерные температура, радиус и расстояние, число Пекле",
                "Θ = {T - T_w} over {T_in - T_w} ;; R = {2 r} over D ;; X = {2 x} over {Pe D} ;;"
                        + " Pe = {w D} over α");
        f.add(
                "(1)",
                FRACTION,
                "The energy equation, the inlet (2) and the wall (3)",
                "Уравнение энергии, условия на входе (2) и на стенке (3)",
                "{partial^2 Θ} over {partial R^2} + 1 over R {partial Θ} over {partial R}"
                        + " = (1 - R^2) {partial Θ} over {partial X} ;; Θ(0, R) = 1 ;; Θ(X, 1) = 0");
        f.add(
                "(4)",
                INTEGRAL,
                "The method exact",
                "Точное решение, метод exact",
                "Θ = sum from {n = 0} to infinity A_n ψ_n (R) exp(-ε_n^2 X)");
        f.add(
                "(6)",
                INTEGRAL,
                "The approximation cosine",
                "Приближение cosine",
                "Θ = sum from {n = 0} to infinity {{2 (-1)^n} over μ_n} cos(μ_n R) exp(-2 μ_n^2 X) ;;"
                        + " μ_n = (n + 1 / 2) π");
        f.add(
                "(8)",
                FRACTION,
                "The approximation parabolic",
                "Приближение parabolic",
                "Θ = 3 over 2 (1 - R^2) exp left ( - {{4 X} over (1 - R^2)^2} right )");
        f.add(
                "",
                INTEGRAL,
                "The bulk temperature",
                "Среднемассовая температура",
                "Θ_b = 4 int from 0 to 1 Θ (1 - R^2) R dR");
        f.add(
                "",
                FRACTION,
                "The local and the mean Nusselt number",
                "Местное и среднее числа Нуссельта",
                "Nu = - {2 over Θ_b} left none {partial Θ} over {partial R} right rline_{R = 1} ;;"
                        + " Nu_mean = - {{ln Θ_b} over {2 X}}");
        f.add(
                "",
                FRACTION,
                "The other two walls of the sheet Tube: a uniform flux, and a film h to surroundings at Tf",
                "Два других условия листа «Труба»: постоянный поток и теплоотдача h к среде с температурой Tf",
                "k left none {partial T} over {partial r} right rline_{R = 1} = q_w ;;"
                        + " k left none {partial T} over {partial r} right rline_{R = 1} = h (T_f - T_w)");
    }

    static void elliptic(Formulary f) {
        f.add(
                "",
                FRACTION,
                "Elliptic coordinates; the walls are ξ1 and ξ2",
                "Эллиптические координаты; стенки — ξ1 и ξ2",
                "x = c cosh ξ cos η ;; y = c sinh ξ sin η ;; s = {ξ - ξ_1} over {ξ_2 - ξ_1}");
        f.add(
                "",
                LINE,
                "Excess temperature, diffusivity and scale factor",
                "Избыточная температура, температуропроводность и коэффициент Ламе",
                "θ = T - T_w ;; α = k / (ρ c_p) ;; h^2 = c^2 (sinh^2 ξ + sin^2 η)");
        f.add(
                "(8)",
                FRACTION + 0.2,
                "The energy equation, which refined solves to convergence. axial = 0 drops its last term",
                "Уравнение энергии; уточнённый метод решает его до сходимости. При axial = 0 последний член отброшен",
                "v over α {partial θ} over {partial z} = 1 over h^2 left ( {partial^2 θ} over {partial ξ^2}"
                        + " + {partial^2 θ} over {partial η^2} right ) + {partial^2 θ} over {partial z^2}");
        f.add(
                "",
                FRACTION,
                "The inner wall, the outer wall and the inlet",
                "Условия на внутренней и наружной стенках и на входе",
                "left none θ right rline_{s = 0} = 0 ;; left none {partial θ} over {partial ξ} right rline_{s = 1} = 0 ;;"
                        + " left none θ right rline_{z = 0} = T_in - T_w");
        f.add(
                "(44)",
                FRACTION,
                "The series in Mathieu functions, which manual cuts short at terms_n × terms_m",
                "Ряд по функциям Матье; в расчёте по статье он оборван на terms_n × terms_m членах",
                "θ = sum from n sum from m C_{nm} V_{nm} (ξ) ce_{2 n} (η, q_{nm}) exp(-β_{nm} z)");
        f.add(
                "(24)",
                FRACTION + 0.2,
                "Each mode's decay, and the equation of its root (32)",
                "Показатель затухания моды и уравнение для её корня (32)",
                "β_{nm} = sqrt {v^2 over {4 α^2} + {4 q_{nm}} over c^2} - v over {2 α} ;; V′_{nm} (ξ_2) = 0");
        f.add(
                "",
                FRACTION,
                "Flux into the inner wall, and heat given up by a stream of section S",
                "Плотность потока во внутреннюю стенку и теплота, отданная потоком сечением S",
                "q = k over h left none {partial θ} over {partial ξ} right rline_{s = 0} ;;"
                        + " Q = ρ c_p v S [T_b (0) - T_b (z)]");
    }

    static void tapered(Formulary f) {
        f.add(
                "(5)",
                FRACTION,
                "The straightened gap, from a to the wall b(x). m is 1 between flat walls and 2 in a round channel",
                "Выпрямленный зазор от a до стенки b(x). m = 1 для плоского канала и 2 для круглого",
                "g = b - a ;; z = {y - a} over g ;; A = {b^m - a^m} over m ;; G = ρ c_p w_0 A(0)");
        f.add(
                "(6)",
                FRACTION + 0.2,
                "The energy equation, which refined solves to convergence. φ is the share of the flow between a and y",
                "Уравнение энергии; уточнённый метод решает его до сходимости. φ — доля расхода между a и y",
                "G left ( {partial φ} over {partial z} {partial T} over {partial x}"
                        + " - {partial φ} over {partial x} {partial T} over {partial z} right )"
                        + " = k over g partial over {partial z} left ( y^{m - 1} {partial T} over {partial z} right )"
                        + " + q_v g y^{m - 1}");
        f.add(
                "(4)",
                FRACTION,
                "The inlet (2), and the flux through the outer wall",
                "Условие на входе (2) и поток через внешнюю стенку",
                "left none T right rline_{x = 0} = T_in ;;"
                        + " q = - {k over g} left none {partial T} over {partial z} right rline_{z = 1} = h (T_w - T_f)");
        f.add(
                "(13)",
                INTEGRAL,
                "manual: a few polynomials (14) that meet the wall conditions, weighted by Galerkin's method",
                "По статье: несколько многочленов (14), удовлетворяющих условиям на стенках; веса — по методу Галёркина",
                "T = u^\"*\" + sum from {i = 1} to terms ψ_i (x) (a_i + d_i z + g_i z^{i + 1})");
        f.add(
                "",
                INTEGRAL,
                "Bulk temperature, and the Nusselt number on the hydraulic diameter D",
                "Среднемассовая температура и число Нуссельта по гидравлическому диаметру D",
                "T_b = int from 0 to 1 T {partial φ} over {partial z} dz ;; Nu = {q D} over {k (T_b - T_w)}");
        f.of("tapered", "")
                .steps(
                        "pressure",
                        "Pressure in plug flow without friction",
                        "Давление при стержневом течении без трения");
    }

    static void cone(Formulary f) {
        f.add(
                "",
                FRACTION,
                "Grashof number and dimensionless variables",
                "Число Грасгофа и безразмерные переменные",
                "Gr = {g β Δ T L^3 cos φ} over ν^2 ;; X = x over L ;; Y = y over L Gr^{1 / 4} ;;"
                        + " U = {u L} over {ν Gr^{1 / 2}}");
        f.add(
                "",
                FRACTION,
                "Velocity across the layer, time (τ is in seconds), and the excess temperature θ",
                "Скорость поперёк слоя, время (τ — в секундах) и избыточная температура θ",
                "V = {v L} over {ν Gr^{1 / 4}} ;; t = {ν τ} over L^2 Gr^{1 / 2} ;; T = θ over {Δ T}");
        f.add(
                "(7)",
                3 * FRACTION,
                "Mass, momentum and energy. manual solves them on the paper's grid, 0.05 by 0.05; refined, to convergence",
                "Неразрывность, движение и энергия. По статье они решаются на сетке 0,05 × 0,05, уточнённо — до сходимости",
                """
                {partial U} over {partial X} + {partial V} over {partial Y} + U over X = 0
                {partial U} over {partial t} + U {partial U} over {partial X} + V {partial U} over {partial Y} \
                = T + {partial^2 U} over {partial Y^2} - M U
                {partial T} over {partial t} + U {partial T} over {partial X} + V {partial T} over {partial Y} \
                = 1 over P {partial^2 T} over {partial Y^2}""");
        f.add("", FRACTION, "The magnetic field", "Магнитное поле", "M = {σ B^2 L^2} over {ρ ν Gr^{1 / 2}}");
        f.of("cone", "Nr=3")
                .steps(
                        "P",
                        "Radiation. Nr = 0 stands for none, and gives P = Pr",
                        "Излучение. Nr = 0 означает, что излучения нет, и тогда P = Pr");
        f.add(
                "(8)",
                LINE,
                "At the wall. At t = 0, at the apex and far from the wall, U = T = 0",
                "На стенке. При t = 0, у вершины и вдали от стенки U = T = 0",
                "U = V = 0 ;; T = X^n");
        f.add(
                "(9)",
                FRACTION,
                "Local friction and Nusselt number, without their powers of Gr",
                "Местные трение и число Нуссельта, без степеней Gr",
                "F = left none {partial U} over {partial Y} right rline_{Y = 0} ;;"
                        + " Nu = - X^{1 - n} left none {partial T} over {partial Y} right rline_{Y = 0}");
        f.add(
                "(10)",
                INTEGRAL,
                "Their means over the cone",
                "Их средние по поверхности конуса",
                "F_mean = 2 int from 0 to 1 X F dX ;; Nu_mean = 2 int from 0 to 1 Nu dX");
    }
}
