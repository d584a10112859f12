package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Formulary.FRACTION;
import static org.heatsheet.tools.workbooks.figures.Formulary.INTEGRAL;
import static org.heatsheet.tools.workbooks.figures.Formulary.LINE;

/** Labs 1 to 6, in SI, with the lab manual's numbers. */
final class TurningEquations {
    private TurningEquations() {}

    static void fluxes(Formulary f) {
        f.of("cutting", "method=manual")
                .steps(
                        "a b l",
                        "Thickness and width of the cut, and length of the rake contact",
                        "Толщина и ширина среза, длина контакта со стружкой");
        f.steps(
                "shear_angle u Td",
                "Shear angle, and the share of the shear rise that reaches the flank",
                "Угол сдвига и доля температуры деформации, доходящая до задней поверхности");
        f.steps(
                "q1T q2T",
                "Friction on the two contacts. This q2T is manual; refined takes twice as much",
                "Трение на двух площадках. Это q2T для manual; в refined оно вдвое больше");
        f.steps(
                "qd theta_d",
                "Heat of shear, and the rise that it gives the chip (b′ is chip_share)",
                "Теплота деформации и нагрев стружки от неё (b′ — это chip_share)");
        balance(f);
        f.steps("K1 K2 K3 K4", "The terms of its solution", "Коэффициенты его решения");
        f.steps("q1 q2", "The fluxes into the tool", "Плотности потоков в резец");
        fit(f);
    }

    private static void balance(Formulary f) {
        f.add(
                "(1.1)",
                2 * FRACTION + 0.2,
                "Heat balance: the tool is as hot as the chip on the rake contact, and as the part on the flank contact",
                "Баланс: на передней площадке температура резца равна температуре стружки, на задней — детали",
                """
                {M_1 l q_1 + N_2 h q_2} over λ_t = Θ_d + 0.77 over λ_w sqrt {{ω_w k l} over V} (q_{1T} - 1.3 q_1)
                {M_2 h q_2 + N_1 l q_1} over λ_t = Θ_d T_d + 0.55 over λ_w sqrt {{ω_w h} over V} \
                (q_{2T} - 1.82 q_2)""");
    }

    private static void fit(Formulary f) {
        f.of("cutting", "method=manual")
                .steps(
                        "M1 eta1 M2 eta2",
                        "Influence coefficients by manual, for the wedge angle β in degrees. refined integrates over the contacts",
                        "Коэффициенты влияния по manual, угол заострения β в градусах. В refined — интегралы по площадкам");
    }

    static void field(Formulary f) {
        balance(f);
        f.of("cutting", "method=manual")
                .steps(
                        "psi eta zeta alpha chi",
                        "Coordinates and sizes in units of l",
                        "Координаты и размеры в долях l");
        f.steps("theta_point P1 P2 K_beta", "Temperature rise in the tool", "Избыточная температура резца");
        f.add(
                "(2.4)",
                INTEGRAL,
                "Field of the rake source",
                "Поле переднего источника",
                "T_1 (ψ, η, ζ) = int from 0 to 1 du int from {-α} to α {{dw} over sqrt {(ψ - u)^2 + η^2 + (ζ - w)^2}}");
        f.add(
                "(2.5)",
                INTEGRAL,
                "Field of the flank source",
                "Поле заднего источника",
                "T_2 (ψ, η, ζ) = int from 0 to χ du int from {-α} to α {{dw} over sqrt {ψ^2 + (η - u)^2 + (ζ - w)^2}}");
        f.steps(
                "theta_edge theta_peak",
                "The rake source alone: at the edge (2.6), and in the middle of its contact (2.7)",
                "Только передний источник: на кромке (2.6) и в середине его площадки (2.7)");
    }

    static void contact(Formulary f) {
        balance(f);
        fit(f);
        f.add(
                "",
                INTEGRAL,
                "M1 by refined, and N1 by both methods. M2 and N2 have l and h exchanged",
                "M1 по refined и N1 по обоим методам. Для M2 и N2 длины l и h меняются местами",
                "M_1 = K_β over {4 π} int from 0 to 1 T_1 (ψ, 0, 0) dψ ;;"
                        + " N_1 = K_β over {4 π χ} int from 0 to χ T_1 (0, η, 0) dη ;; χ = h over l");
        f.steps(
                "S1 S2 theta1 theta2",
                "Mean rises of the two contacts",
                "Средние избыточные температуры двух площадок");
        mean(f);
        f.add(
                "",
                LINE,
                "The power law, fitted by least squares to the logarithms",
                "Степенная зависимость: метод наименьших квадратов для логарифмов",
                "Θ = C V^m s^n");
    }

    private static void mean(Formulary f) {
        f.steps("theta", "The cutting temperature", "Температура резания");
    }

    static void unsteady(Formulary f) {
        f.of("interrupted", "method=manual tau=1")
                .steps(
                        "Fo theta_at P1",
                        "The tool's Fourier number, and the rise at its edge",
                        "Число Фурье резца и избыточная температура кромки");
        f.add(
                "(5.2)",
                INTEGRAL + 0.2,
                "While the first cut lasts, T = E",
                "В течение первого рабочего хода T = E",
                "E(Fo) = int from 0 to 1 du int from {-α} to α {{func erfc [r / (2 sqrt Fo)]} over r} dw ;;"
                        + " r = sqrt {u^2 + w^2} ;; α = b over {2 l}");
        f.of("cutting", "method=manual tau=1")
                .steps(
                        "m_Fo",
                        "Warming up by manual: every steady coefficient is multiplied by m. refined takes each integral at its time",
                        "Прогрев по manual: установившиеся коэффициенты умножаются на m. В refined интегралы берутся для данного момента");
        f.of("interrupted", "method=manual")
                .steps(
                        "T_trough",
                        "A pause by manual. The next cut resumes on the curve E",
                        "Холостой ход по manual. Следующий рабочий ход продолжает кривую E");
        f.add(
                "",
                FRACTION,
                "refined adds E for every entry so far, and takes it off for every exit",
                "В refined E прибавляется для каждого прошедшего врезания и вычитается для каждого выхода",
                "T = sum from i E(Fo - Fo_i^on) - sum from i E(Fo - Fo_i^off)");
        f.steps(
                "K_T",
                "The peak of the settled cycle, against continuous cutting",
                "Отношение максимума установившегося цикла к непрерывному резанию");
    }

    static void coolant(Formulary f) {
        String fluid = "w= flow=8 nozzle=12 lambda_f=0.6 nu_f=1E-6 Pr=7 Prs=3";
        f.of("coolant", fluid)
                .steps(
                        "w size Re alpha_c",
                        "Speed of the flow R through the nozzle d, and the holder's size l, all in SI",
                        "Скорость при расходе R через сопло d и характерный размер державки l; всё в СИ");
        f.steps("Nu", "A flood of any fluid", "Полив любой жидкостью");
        f.of("coolant", "").steps("alpha_c", "A flood of water", "Полив водой");
        f.of("coolant", "supply=jet " + fluid).steps("Nu", "A jet of any fluid", "Напорная струя любой жидкости");
        f.of("coolant", "supply=jet").steps("alpha_c", "A jet of water", "Напорная струя воды");
        f.steps(
                "alpha_b",
                "Boiling, for the surface temperature Θs (the input Ts) in °C",
                "Кипение; температура поверхности Θs (в задании Ts) в °C");
        f.steps("alpha", "Convection and boiling together", "Конвекция и кипение вместе");
    }

    static void cooled(Formulary f) {
        f.of("cutting", "method=manual alpha1=8000 l01=12 alpha2=5000 l02=10")
                .steps(
                        "S1 S2",
                        "The rises that q1 and q2 would give a dry tool",
                        "Температуры, которые потоки q1 и q2 создали бы в резце без СОЖ");
        f.steps("g1 g2", "Strength of the cooling on each face", "Интенсивность охлаждения каждой поверхности");
        f.steps(
                "a1 c1 a2 c2",
                "Its effect on each contact. M01, N01, M02 and N02 belong to the squares. manual fits each M; refined integrates",
                "Его влияние на площадки. M01, N01, M02 и N02 относятся к квадратам. M в manual — аппроксимации, в refined — интегралы");
        f.add(
                "",
                2 * FRACTION + 0.2,
                "Heat balance of the cooled tool, (6.2) and (6.6) in one: four equations for q1, q2, Θ1 and Θ2",
                "Баланс для охлаждаемого резца, объединяющий (6.2) и (6.6): четыре уравнения для q1, q2, Θ1 и Θ2",
                """
                Θ_1 = S_1 - a_1 Θ_1 - c_2 Θ_2 = Θ_d + 0.77 over λ_w sqrt {{ω_w k l} over V} (q_{1T} - 1.3 q_1)
                Θ_2 = S_2 - c_1 Θ_1 - a_2 Θ_2 = Θ_d T_d + 0.55 over λ_w sqrt {{ω_w h} over V} \
                (q_{2T} - 1.82 q_2)""");
        mean(f);
        f.steps("K_theta", "Its ratio to that of the dry cut", "Её отношение к температуре без СОЖ");
    }
}
