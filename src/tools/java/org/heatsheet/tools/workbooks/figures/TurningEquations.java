package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Formulary.FRACTION;
import static org.heatsheet.tools.workbooks.figures.Formulary.INTEGRAL;
import static org.heatsheet.tools.workbooks.figures.Formulary.LINE;

/** Labs 1 to 6, in SI, with the lab manual's numbers. */
final class TurningEquations {
    private TurningEquations() {}

    /** All that leads to q1 and q2 on a dry tool, which every lab on turning starts from. */
    static void fluxes(Formulary f) {
        sources(f);
        f.add(
                "(1.1)",
                2 * FRACTION + 0.2,
                "Heat balance: the tool is as hot as the chip on the rake contact, and as the part on the flank contact",
                "Баланс: на передней площадке температура резца равна температуре стружки, на задней — детали",
                """
                {M_1 l q_1 + N_2 h q_2} over $lambda_t = $theta_d + 0.77 over $lambda_w sqrt {{$omega_w k l} over V} ($q1T - 1.3 q_1)
                {M_2 h q_2 + N_1 l q_1} over $lambda_t = $theta_d $Td + 0.55 over $lambda_w sqrt {{$omega_w h} over V} \
                ($q2T - 1.82 q_2)""");
        f.steps(
                "K1 K2 K3 K4 q1 q2",
                "Its solution: the fluxes into the tool",
                "Его решение: плотности потоков в резец");
    }

    private static void sources(Formulary f) {
        f.of("cutting", "method=manual")
                .steps(
                        "a b l beta",
                        "The cut, the length of the rake contact, and the wedge angle of a tool with no clearance",
                        "Размеры среза, длина контакта со стружкой и угол заострения при нулевом заднем угле");
        f.steps(
                "rpm sigma c",
                "Preheating by earlier turns. In σ, n is per minute and a in mm",
                "Подогрев за предыдущие обороты. В формуле для σ частота n — в об/мин, a — в мм");
        f.steps(
                "shear_angle Pe chip_share u Td",
                "Shear angle, the chip's share of the heat of shear, and the share of its rise that reaches the flank",
                "Угол сдвига, доля теплоты деформации в стружке и доля её нагрева, доходящая до задней поверхности");
        forces(f);
        f.of("cutting", "method=manual")
                .steps(
                        "q1T q2T qd theta_d",
                        "Friction on the two contacts, the heat of shear, and the rise that it gives the chip",
                        "Трение на двух площадках, теплота деформации и нагрев стружки от неё");
        f.steps(
                "K_beta eta1 eta2 M1 M2",
                "The influence of each contact on itself, for β in degrees",
                "Коэффициенты влияния площадок на себя; β в градусах");
        f.steps("N1 N2", "Their influence on each other", "Коэффициенты их взаимного влияния");
    }

    private static void forces(Formulary f) {
        f.steps(
                "Ff Kp Pz0 mu_rake Pn0",
                "Forces on structural steel. The handbook's Pz0 and KP take mm, mm/rev, m/min, MPa and degrees",
                "Силы для конструкционной стали. В справочных формулах для Pz0 и KP — мм, мм/об, м/мин, МПа и градусы");
        f.add(
                        "",
                        2 * LINE,
                        "For other materials, and for a chip ratio that is not given, in the same units. Working has each"
                                + " material's constants, and holds a and V to the range that was measured",
                        "Для других материалов и незаданной усадки, в тех же единицах. Постоянные материала приведены на"
                                + " листе «Расчёт»; там же a и V ограничены диапазоном измерений",
                        """
                        $Pz0 = $kc11 b a^{1 - $mc} (V / 100)^z (1 - r γ) ;; $mu_rake = C_μ (a / 0.1)^x (V / 100)^y
                        k = C_k (a / 0.1)^v (V / 100)^w exp(-0.01 γ)""")
                .giving("k kc11 mc");
        f.of("cutting", "method=manual Pz=1250 Py=850")
                .steps(
                        "Nf Pz0 Pn0",
                        "With measured forces; the flank's friction μ2 is 0.6",
                        "При измеренных силах; коэффициент трения на задней поверхности μ2 = 0,6");
    }

    static void field(Formulary f) {
        fluxes(f);
        mean(f);
        f.steps("psi eta zeta alpha chi", "Coordinates and sizes in units of l", "Координаты и размеры в долях l");
        f.steps("theta_point P1 P2", "Temperature rise in the tool", "Избыточная температура резца");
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
        fluxes(f);
        mean(f);
        f.add(
                "(3.2)",
                INTEGRAL,
                "The mean over both contacts of the rake source's field, T1 of lab 2, with χ = h / l",
                "Среднее по обеим площадкам от поля переднего источника (T1 из работы 2); χ = h / l",
                "overline T_1 = 1 over {1 + χ} left ( int from 0 to 1 T_1 (ψ, 0, 0) dψ + int from 0 to χ T_1 (0, η, 0) dη right )");
        f.add(
                "(3.3)",
                INTEGRAL,
                "The same of the flank source's",
                "То же для заднего источника",
                "overline T_2 = 1 over {1 + χ} left ( int from 0 to 1 T_2 (ψ, 0, 0) dψ + int from 0 to χ T_2 (0, η, 0) dη right )");
        f.add(
                "(3.4)",
                FRACTION,
                "The cutting temperature from these. It differs from (3.5) only as M1 and M2 differ from their integrals",
                "Температура резания по этим средним. От (3.5) она отличается лишь тем, что M1 и M2 — аппроксимации интегралов",
                "Θ(V, s) = {K_β l} over {4 π $lambda_t} (q_1 overline T_1 + q_2 overline T_2)");
        f.add(
                "",
                LINE,
                "The power law, fitted by least squares to the logarithms",
                "Степенная зависимость: метод наименьших квадратов для логарифмов",
                "Θ = C V^m s^n");
    }

    private static void mean(Formulary f) {
        f.steps("theta1 theta2", "Mean rises of the two contacts", "Средние избыточные температуры двух площадок");
        f.steps("theta", "The cutting temperature, as a rise", "Избыточная температура резания");
    }

    static void unsteady(Formulary f) {
        fluxes(f);
        mean(f);
        f.of("interrupted", "method=manual tau=1")
                .steps(
                        "Fo Fo_cut Fo_idle alpha",
                        "The tool's Fourier numbers: at the time τ, of a cut and of a pause",
                        "Числа Фурье резца: в момент τ, для рабочего хода и для паузы");
        f.steps(
                "theta_at P1 theta_peak theta_trough",
                "The rise at the edge: at any time, at the end of a cut and at the end of a pause",
                "Нагрев кромки: в любой момент, в конце рабочего хода и в конце паузы");
        f.add(
                        "(5.2)",
                        INTEGRAL + 0.2,
                        "While the first cut lasts, T = E",
                        "В течение первого рабочего хода T = E",
                        "E(Fo) = int from 0 to 1 du int from {-α} to α {{func erfc [r / (2 sqrt Fo)]} over r} dw ;;"
                                + " r = sqrt {u^2 + w^2}")
                .giving("E_cut");
        f.steps("E_steady", "Its limit in a long cut", "Её предел при долгом резании");
        f.of("cutting", "method=manual tau=1")
                .steps(
                        "m_Fo",
                        "Warming up by manual: every steady coefficient is multiplied by m. refined takes each integral at its time",
                        "Прогрев по методичке: коэффициенты M и N умножаются на m. В уточнённом методе интегралы берутся для данного момента");
        f.of("interrupted", "method=manual").steps("T_trough", "A pause by manual", "Пауза по методичке");
        f.add(
                        "",
                        LINE,
                        "The next cut resumes on the curve E. Repeat from Fo0 = 0 until the cycle settles",
                        "Следующий рабочий ход продолжает кривую E. Начните с Fo0 = 0 и повторяйте, пока цикл не установится",
                        "E(Fo_0) = $T_trough ;; $T_peak = E(Fo_0 + $Fo_cut)")
                .giving("T_peak");
        f.add(
                "",
                FRACTION,
                "refined adds E for every entry so far, and takes it off for every exit",
                "В уточнённом методе E прибавляется для каждого прошедшего врезания и вычитается для каждого выхода",
                "T = sum from i E(Fo - Fo_i^\"+\") - sum from i E(Fo - Fo_i^\"−\")");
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
                "Кипение; температура поверхности Θs  в °C");
        f.steps("alpha", "Convection and boiling together", "Конвекция и кипение вместе");
    }

    static void cooled(Formulary f) {
        fluxes(f);
        f.of("cutting", "method=manual alpha1=8000 l01=12 alpha2=5000 l02=10")
                .steps("g1 g2", "Strength of the cooling on each face", "Интенсивность охлаждения каждой поверхности");
        f.steps(
                "M01 M02 N01 N02",
                "Influence of each cooled square on its own face and on the other contact",
                "Коэффициенты влияния охлаждаемых квадратов на свою поверхность и на другую площадку");
        f.steps("a1 c1 a2 c2", "The cooling's effect on each contact", "Влияние охлаждения на каждую площадку");
        f.steps("M1c M2c N1c N2c", "The cooled tool's coefficients", "Коэффициенты влияния для охлаждаемого резца");
        f.steps(
                "K5 q1 q2",
                "Its fluxes, which solve (6.2) and (6.6) in one",
                "Потоки в него — совместное решение (6.2) и (6.6)");
        f.steps(
                "S1 S2 theta1 theta2 theta",
                "The rises that these fluxes would give a dry tool, and the cooled tool's own",
                "Нагрев, который эти потоки дали бы сухому резцу, и нагрев охлаждаемого резца");
        f.steps(
                        "theta_dry K_theta",
                        "The dry cut, whose fluxes q10 and q20 are those of (1.2), and the ratio to it",
                        "Резание без СОЖ, с потоками q10 и q20 по (1.2), и отношение температур")
                .giving("q1_dry q2_dry");
    }
}
