<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="car" length="5" minGap="2.5"/>
    <routeDistribution id="6N0">
        <route id="6N0-6N3" edges="6N0 6N1 6N2 6N3" probability="23.52"/>
        <route id="6N0-6N4" edges="6N0 6N1 6N2 6N3 6N4" probability="18.06"/>
        <route id="6N0-6N5" edges="6N0 6N1 6N2 6N3 6N4 6N5" probability="25.57"/>
        <route id="6N0-6N6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6" probability="18.71"/>
        <route id="6N0-47W7" edges="6N0 6N1 6N2 47W7" probability="25.59"/>
        <route id="6N0-6N7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7" probability="21.12"/>
        <route id="6N0-46E1" edges="6N0 6N1 46E1" probability="9.93"/>
        <route id="6N0-6N8" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8" probability="18.52"/>
        <route id="6N0-49W7" edges="6N0 6N1 6N2 6N3 6N4 49W7" probability="23.26"/>
        <route id="6N0-6N9" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9" probability="21.33"/>
        <route id="6N0-46E2" edges="6N0 6N1 46E1 46E2" probability="3.41"/>
        <route id="6N0-48E1" edges="6N0 6N1 6N2 6N3 48E1" probability="9.12"/>
        <route id="6N0-6N10" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10" probability="16.56"/>
        <route id="6N0-51W7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 51W7" probability="24.23"/>
        <route id="6N0-6N11" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="12.17"/>
        <route id="6N0-5S13" edges="6N0 6N1 46E1 5S13" probability="1.0"/>
        <route id="6N0-46E3" edges="6N0 6N1 46E1 46E2 46E3" probability="2.04"/>
        <route id="6N0-48E2" edges="6N0 6N1 6N2 6N3 48E1 48E2" probability="3.38"/>
        <route id="6N0-50E1" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1" probability="16.73"/>
        <route id="6N0-6N12" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="12.41"/>
        <route id="6N0-53W7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 53W7" probability="21.58"/>
        <route id="6N0-5S14" edges="6N0 6N1 46E1 5S13 5S14" probability="9.2"/>
        <route id="6N0-6N13" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="15.34"/>
        <route id="6N0-46E4" edges="6N0 6N1 46E1 46E2 46E3 46E4" probability="2.71"/>
        <route id="6N0-50E2" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2" probability="7.5"/>
        <route id="6N0-52E1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1" probability="8.34"/>
        <route id="6N0-55W7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 55W7" probability="27.89"/>
        <route id="6N0-6N14" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="427.26"/>
        <route id="6N0-5S9" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 5S9" probability="1.02"/>
        <route id="6N0-48E4" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4" probability="2.73"/>
        <route id="6N0-50E3" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3" probability="5.59"/>
        <route id="6N0-52E2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2" probability="4.19"/>
        <route id="6N0-54E1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1" probability="16.59"/>
        <route id="6N0-PS13" edges="6N0 6N1 46E1 46E2 46E3 PS13" probability="7.91"/>
        <route id="6N0-57W7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="26.85"/>
        <route id="6N0-MN5" edges="6N0 6N1 6N2 6N3 48E1 48E2 MN4 MN5" probability="1.09"/>
        <route id="6N0-5S10" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 5S9 5S10" probability="1.0"/>
        <route id="6N0-PS11" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 PS11" probability="1.0"/>
        <route id="6N0-PN3" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 PN3" probability="1.06"/>
        <route id="6N0-MN6" edges="6N0 6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6" probability="1.0"/>
        <route id="6N0-48E5" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5" probability="1.79"/>
        <route id="6N0-5S7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 5S7" probability="1.02"/>
        <route id="6N0-50E4" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4" probability="3.05"/>
        <route id="6N0-52E3" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3" probability="2.66"/>
        <route id="6N0-54E2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2" probability="6.97"/>
        <route id="6N0-56E1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1" probability="20.36"/>
        <route id="6N0-46E6" edges="6N0 6N1 46E1 46E2 46E3 46E4 46E5 46E6" probability="2.8"/>
        <route id="6N0-5S8" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 5S7 5S8" probability="1.0"/>
        <route id="6N0-57E1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1" probability="26.93"/>
        <route id="6N0-LS14" edges="6N0 6N1 46E1 46E2 46E3 46E4 LS13 LS14" probability="6.69"/>
        <route id="6N0-PN5" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 PN5" probability="1.0"/>
        <route id="6N0-50E5" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5" probability="2.95"/>
        <route id="6N0-54E3" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3" probability="4.98"/>
        <route id="6N0-56E2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="5.49"/>
        <route id="6N0-46E7" edges="6N0 6N1 46E1 46E2 46E3 46E4 46E5 46E6 46E7" probability="25.21"/>
        <route id="6N0-58E1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1" probability="35.31"/>
        <route id="6N0-48E6" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5 48E6" probability="1.62"/>
        <route id="6N0-3N3" edges="6N0 6N1 46E1 46E2 46E3 46E4 46E5 3N2 3N3" probability="1.11"/>
        <route id="6N0-LS12" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4 LS11 LS12" probability="1.0"/>
        <route id="6N0-MN9" edges="6N0 6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9" probability="1.12"/>
        <route id="6N0-5S6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 5S5 5S6" probability="1.05"/>
        <route id="6N0-57E2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2" probability="9.93"/>
        <route id="6N0-LS9" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 LS9" probability="1.0"/>
        <route id="6N0-MN10" edges="6N0 6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="6N0-5S3" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 5S3" probability="1.18"/>
        <route id="6N0-52E5" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5" probability="1.73"/>
        <route id="6N0-54E4" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4" probability="4.24"/>
        <route id="6N0-56E3" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3" probability="6.57"/>
        <route id="6N0-48E7" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5 48E6 48E7" probability="26.68"/>
        <route id="6N0-58E2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="14.97"/>
        <route id="6N0-49W6" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 5S9 49W6" probability="1.0"/>
        <route id="6N0-50E6" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 50E6" probability="3.04"/>
        <route id="6N0-3N5" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5 3N4 3N5" probability="1.14"/>
        <route id="6N0-5S4" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 5S3 5S4" probability="1.08"/>
        <route id="6N0-5S2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 5S2" probability="7.09"/>
        <route id="6N0-57E3" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3" probability="6.47"/>
        <route id="6N0-54E5" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5" probability="4.21"/>
        <route id="6N0-MN12" edges="6N0 6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.0"/>
        <route id="6N0-56E4" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4" probability="3.62"/>
        <route id="6N0-2S14" edges="6N0 6N1 46E1 46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="11.89"/>
        <route id="6N0-58E3" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3" probability="8.35"/>
        <route id="6N0-50E7" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 50E6 50E7" probability="24.25"/>
        <route id="6N0-52E6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6" probability="1.19"/>
        <route id="6N0-57E4" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4" probability="4.43"/>
        <route id="6N0-56E5" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5" probability="2.96"/>
        <route id="6N0-58E4" edges="6N0 6N1 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4" probability="6.73"/>
        <route id="6N0-52E7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="24.28"/>
        <route id="6N0-MN14" edges="6N0 6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="7.85"/>
        <route id="6N0-54E6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6" probability="3.55"/>
        <route id="6N0-PS4" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 PS3 PS4" probability="1.0"/>
        <route id="6N0-LS6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 LS5 LS6" probability="1.0"/>
        <route id="6N0-57E5" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5" probability="3.88"/>
        <route id="6N0-PS2" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 PS2" probability="6.19"/>
        <route id="6N0-2S10" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10" probability="1.0"/>
        <route id="6N0-3N10" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10" probability="1.0"/>
        <route id="6N0-58E5" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5" probability="6.82"/>
        <route id="6N0-54E7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="24.69"/>
        <route id="6N0-PN13" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="7.96"/>
        <route id="6N0-56E6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6" probability="4.82"/>
        <route id="6N0-3N11" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.0"/>
        <route id="6N0-57E6" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6" probability="4.85"/>
        <route id="6N0-47W1" edges="6N0 6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5 48E6 2S11 47W1" probability="1.0"/>
        <route id="6N0-LS1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 LS1" probability="12.35"/>
        <route id="6N0-56E7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="23.9"/>
        <route id="6N0-2S5" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 2S5" probability="1.0"/>
        <route id="6N0-58E6" edges="6N0 6N1 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6" probability="5.55"/>
        <route id="6N0-57E7" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="16.97"/>
        <route id="6N0-58E7" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="23.7"/>
        <route id="6N0-3N14" edges="6N0 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="9.25"/>
        <route id="6N0-2S4" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6 2S3 2S4" probability="1.21"/>
        <route id="6N0-2S1" edges="6N0 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5 58E6 2S1" probability="7.44"/>
    </routeDistribution>
    <flow id="6N0" type="car" route="6N0" begin="61200" end="64800" period="exp(0.391286)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S0">
        <route id="5S0-5S3" edges="5S0 5S1 5S2 5S3" probability="25.99"/>
        <route id="5S0-5S4" edges="5S0 5S1 5S2 5S3 5S4" probability="21.42"/>
        <route id="5S0-5S5" edges="5S0 5S1 5S2 5S3 5S4 5S5" probability="25.39"/>
        <route id="5S0-57E2" edges="5S0 5S1 57E2" probability="9.14"/>
        <route id="5S0-5S6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6" probability="19.63"/>
        <route id="5S0-58E3" edges="5S0 58E2 58E3" probability="7.68"/>
        <route id="5S0-56E2" edges="5S0 5S1 5S2 56E2" probability="5.05"/>
        <route id="5S0-5S7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7" probability="20.09"/>
        <route id="5S0-57E3" edges="5S0 5S1 57E2 57E3" probability="5.95"/>
        <route id="5S0-57W6" edges="5S0 5S1 57W6" probability="4.71"/>
        <route id="5S0-5S8" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8" probability="17.05"/>
        <route id="5S0-58E4" edges="5S0 58E2 58E3 58E4" probability="6.19"/>
        <route id="5S0-56E3" edges="5S0 5S1 5S2 56E2 56E3" probability="6.05"/>
        <route id="5S0-54E2" edges="5S0 5S1 5S2 5S3 5S4 54E2" probability="6.41"/>
        <route id="5S0-MN14" edges="5S0 58E2 MN14" probability="7.22"/>
        <route id="5S0-5S9" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9" probability="19.04"/>
        <route id="5S0-57W7" edges="5S0 5S1 57W6 57W7" probability="24.69"/>
        <route id="5S0-57E4" edges="5S0 5S1 57E2 57E3 57E4" probability="4.08"/>
        <route id="5S0-55W6" edges="5S0 5S1 5S2 5S3 55W6" probability="2.1"/>
        <route id="5S0-5S10" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="14.54"/>
        <route id="5S0-PS1" edges="5S0 58E2 58E3 PS1" probability="11.25"/>
        <route id="5S0-58E5" edges="5S0 58E2 58E3 58E4 58E5" probability="6.27"/>
        <route id="5S0-56E4" edges="5S0 5S1 5S2 56E2 56E3 56E4" probability="3.33"/>
        <route id="5S0-54E3" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3" probability="4.58"/>
        <route id="5S0-PN13" edges="5S0 58E2 58E3 PN13" probability="7.33"/>
        <route id="5S0-5S11" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="14.67"/>
        <route id="5S0-55W7" edges="5S0 5S1 5S2 5S3 55W6 55W7" probability="25.65"/>
        <route id="5S0-PN12" edges="5S0 5S1 57E2 57E3 PN12" probability="1.0"/>
        <route id="5S0-57E5" edges="5S0 5S1 57E2 57E3 57E4 57E5" probability="3.57"/>
        <route id="5S0-PS2" edges="5S0 5S1 57E2 57E3 PS2" probability="5.69"/>
        <route id="5S0-53W6" edges="5S0 5S1 5S2 5S3 5S4 5S5 53W6" probability="4.98"/>
        <route id="5S0-5S12" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="12.09"/>
        <route id="5S0-56E5" edges="5S0 5S1 5S2 56E2 56E3 56E4 56E5" probability="2.72"/>
        <route id="5S0-54E4" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4" probability="3.9"/>
        <route id="5S0-52E3" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3" probability="2.44"/>
        <route id="5S0-50E2" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2" probability="6.9"/>
        <route id="5S0-5S13" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="12.41"/>
        <route id="5S0-6N14" edges="5S0 5S1 57W6 6N13 6N14" probability="8.84"/>
        <route id="5S0-58E6" edges="5S0 58E2 58E3 58E4 58E5 58E6" probability="5.1"/>
        <route id="5S0-53W7" edges="5S0 5S1 5S2 5S3 5S4 5S5 53W6 53W7" probability="19.85"/>
        <route id="5S0-MN11" edges="5S0 5S1 5S2 5S3 5S4 54E2 MN10 MN11" probability="1.0"/>
        <route id="5S0-51W6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 51W6" probability="2.02"/>
        <route id="5S0-57E6" edges="5S0 5S1 57E2 57E3 57E4 57E5 57E6" probability="4.46"/>
        <route id="5S0-5S14" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="375.99"/>
        <route id="5S0-MN8" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 MN8" probability="1.02"/>
        <route id="5S0-54E5" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5" probability="3.87"/>
        <route id="5S0-6N12" edges="5S0 5S1 5S2 5S3 55W6 6N11 6N12" probability="1.0"/>
        <route id="5S0-52E4" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4" probability="5.08"/>
        <route id="5S0-58E7" edges="5S0 58E2 58E3 58E4 58E5 58E6 58E7" probability="21.8"/>
        <route id="5S0-50E3" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3" probability="5.14"/>
        <route id="5S0-48E2" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2" probability="3.11"/>
        <route id="5S0-3N14" edges="5S0 58E2 58E3 58E4 58E5 3N14" probability="8.51"/>
        <route id="5S0-51W7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 51W6 51W7" probability="22.29"/>
        <route id="5S0-56E6" edges="5S0 5S1 5S2 56E2 56E3 56E4 56E5 56E6" probability="4.44"/>
        <route id="5S0-PN10" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 PN9 PN10" probability="1.0"/>
        <route id="5S0-49W6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6" probability="4.42"/>
        <route id="5S0-57E7" edges="5S0 5S1 57E2 57E3 57E4 57E5 57E6 57E7" probability="15.61"/>
        <route id="5S0-PN7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 PN7" probability="1.0"/>
        <route id="5S0-PS7" edges="5S0 5S1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7" probability="1.0"/>
        <route id="5S0-3N12" edges="5S0 5S1 5S2 56E2 56E3 56E4 56E5 3N12" probability="1.0"/>
        <route id="5S0-MN6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 MN6" probability="1.01"/>
        <route id="5S0-52E5" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5" probability="1.59"/>
        <route id="5S0-50E4" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4" probability="2.81"/>
        <route id="5S0-48E3" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3" probability="3.11"/>
        <route id="5S0-46E2" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2" probability="3.13"/>
        <route id="5S0-56E7" edges="5S0 5S1 5S2 56E2 56E3 56E4 56E5 56E6 56E7" probability="21.98"/>
        <route id="5S0-49W7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="21.4"/>
        <route id="5S0-55W4" edges="5S0 5S1 57E2 57E3 PS2 PS3 55W4" probability="1.0"/>
        <route id="5S0-54E6" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6" probability="3.26"/>
        <route id="5S0-LS6" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 LS5 LS6" probability="1.0"/>
        <route id="5S0-6N7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 51W6 6N7" probability="1.12"/>
        <route id="5S0-PN8" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 PN7 PN8" probability="1.0"/>
        <route id="5S0-47W6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6" probability="2.23"/>
        <route id="5S0-58E1" edges="5S0 5S1 57W6 6N13 58E1" probability="1.52"/>
        <route id="5S0-3N10" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 3N10" probability="1.0"/>
        <route id="5S0-50E5" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5" probability="2.72"/>
        <route id="5S0-46E3" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3" probability="1.87"/>
        <route id="5S0-54E7" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 54E7" probability="22.71"/>
        <route id="5S0-47W7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="23.53"/>
        <route id="5S0-52E6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 52E6" probability="1.09"/>
        <route id="5S0-LS8" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 LS5 LS6 LS7 LS8" probability="1.0"/>
        <route id="5S0-6N5" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 6N5" probability="1.24"/>
        <route id="5S0-45W5" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5" probability="2.6"/>
        <route id="5S0-3N8" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 3N8" probability="1.0"/>
        <route id="5S0-LS9" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9" probability="1.0"/>
        <route id="5S0-MN2" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 MN2" probability="3.77"/>
        <route id="5S0-48E5" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5" probability="1.64"/>
        <route id="5S0-46E4" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4" probability="2.49"/>
        <route id="5S0-52E7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="22.33"/>
        <route id="5S0-2S5" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 2S5" probability="1.0"/>
        <route id="5S0-45W6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="28.27"/>
        <route id="5S0-50E6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6" probability="2.79"/>
        <route id="5S0-3N9" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 3N8 3N9" probability="1.01"/>
        <route id="5S0-PN4" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 PN3 PN4" probability="1.01"/>
        <route id="5S0-MN3" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 MN2 MN3" probability="1.15"/>
        <route id="5S0-3N6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 3N6" probability="1.18"/>
        <route id="5S0-LS11" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.0"/>
        <route id="5S0-46E5" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5" probability="1.73"/>
        <route id="5S0-50E7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="22.31"/>
        <route id="5S0-PS13" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 PS9 PS10 PS11 PS12 PS13" probability="7.28"/>
        <route id="5S0-48E6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6" probability="1.49"/>
        <route id="5S0-2S8" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="5S0-LS13" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="5S0-48E7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="24.54"/>
        <route id="5S0-2S9" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9" probability="1.0"/>
        <route id="5S0-46E6" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 46E6" probability="2.57"/>
        <route id="5S0-LS14" edges="5S0 5S1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="6.15"/>
        <route id="5S0-3N2" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 3N2" probability="4.33"/>
        <route id="5S0-53W1" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 2S5 53W1" probability="1.05"/>
        <route id="5S0-46E7" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 46E6 46E7" probability="23.19"/>
        <route id="5S0-2S13" edges="5S0 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="5S0-2S14" edges="5S0 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="10.93"/>
    </routeDistribution>
    <flow id="5S0" type="car" route="5S0" begin="61200" end="64800" period="exp(0.333856)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN0">
        <route id="MN0-MN3" edges="MN0 MN1 MN2 MN3" probability="23.33"/>
        <route id="MN0-MN4" edges="MN0 MN1 MN2 MN3 MN4" probability="19.92"/>
        <route id="MN0-MN5" edges="MN0 MN1 MN2 MN3 MN4 MN5" probability="21.84"/>
        <route id="MN0-46E3" edges="MN0 MN1 46E3" probability="1.5"/>
        <route id="MN0-MN6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6" probability="17.52"/>
        <route id="MN0-MN7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7" probability="25.52"/>
        <route id="MN0-46E4" edges="MN0 MN1 46E3 46E4" probability="1.99"/>
        <route id="MN0-48E3" edges="MN0 MN1 MN2 MN3 48E3" probability="2.49"/>
        <route id="MN0-MN8" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8" probability="17.91"/>
        <route id="MN0-45W5" edges="MN0 45W4 45W5" probability="2.08"/>
        <route id="MN0-49W5" edges="MN0 MN1 MN2 MN3 MN4 49W5" probability="2.42"/>
        <route id="MN0-MN9" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9" probability="20.26"/>
        <route id="MN0-5S14" edges="MN0 45W4 5S14" probability="6.76"/>
        <route id="MN0-PN1" edges="MN0 MN1 46E3 PN1" probability="25.9"/>
        <route id="MN0-46E5" edges="MN0 MN1 46E3 46E4 46E5" probability="1.38"/>
        <route id="MN0-50E3" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3" probability="4.11"/>
        <route id="MN0-MN10" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="10.24"/>
        <route id="MN0-PS13" edges="MN0 MN1 46E3 PS13" probability="5.82"/>
        <route id="MN0-45W6" edges="MN0 45W4 45W5 45W6" probability="22.59"/>
        <route id="MN0-PN2" edges="MN0 MN1 46E3 PN1 PN2" probability="2.88"/>
        <route id="MN0-47W6" edges="MN0 MN1 MN2 47W5 47W6" probability="1.78"/>
        <route id="MN0-51W5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 51W5" probability="1.08"/>
        <route id="MN0-MN11" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="13.79"/>
        <route id="MN0-PS11" edges="MN0 MN1 MN2 MN3 48E3 PS11" probability="1.0"/>
        <route id="MN0-PN3" edges="MN0 MN1 MN2 MN3 48E3 PN3" probability="1.05"/>
        <route id="MN0-50E4" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4" probability="2.24"/>
        <route id="MN0-MN12" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="13.99"/>
        <route id="MN0-47W7" edges="MN0 MN1 MN2 47W5 47W6 47W7" probability="18.81"/>
        <route id="MN0-49W6" edges="MN0 MN1 MN2 MN3 MN4 49W5 49W6" probability="3.54"/>
        <route id="MN0-53W5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5" probability="2.41"/>
        <route id="MN0-LS14" edges="MN0 MN1 46E3 46E4 LS13 LS14" probability="4.92"/>
        <route id="MN0-MN13" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="19.16"/>
        <route id="MN0-PN5" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 PN5" probability="1.0"/>
        <route id="MN0-50E5" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4 50E5" probability="2.17"/>
        <route id="MN0-52E4" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4" probability="4.06"/>
        <route id="MN0-54E3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3" probability="3.66"/>
        <route id="MN0-46E7" edges="MN0 MN1 46E3 46E4 46E5 46E6 46E7" probability="18.53"/>
        <route id="MN0-49W7" edges="MN0 MN1 MN2 MN3 MN4 49W5 49W6 49W7" probability="17.1"/>
        <route id="MN0-48E6" edges="MN0 MN1 MN2 MN3 48E3 48E4 48E5 48E6" probability="1.19"/>
        <route id="MN0-3N3" edges="MN0 MN1 46E3 46E4 46E5 3N2 3N3" probability="1.11"/>
        <route id="MN0-6N3" edges="MN0 MN1 MN2 47W5 47W6 6N3" probability="1.14"/>
        <route id="MN0-PS10" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 PS9 PS10" probability="1.0"/>
        <route id="MN0-5S8" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 51W5 5S8" probability="1.0"/>
        <route id="MN0-MN14" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="256.41"/>
        <route id="MN0-51W6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 51W5 51W6" probability="1.61"/>
        <route id="MN0-55W5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5" probability="1.45"/>
        <route id="MN0-3N4" edges="MN0 MN1 MN2 MN3 48E3 48E4 48E5 3N4" probability="1.12"/>
        <route id="MN0-LS9" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4 LS9" probability="1.0"/>
        <route id="MN0-PS7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 PS7" probability="1.0"/>
        <route id="MN0-5S9" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 51W5 5S8 5S9" probability="1.02"/>
        <route id="MN0-52E5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5" probability="1.27"/>
        <route id="MN0-56E3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3" probability="4.83"/>
        <route id="MN0-54E4" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4" probability="3.11"/>
        <route id="MN0-48E7" edges="MN0 MN1 MN2 MN3 48E3 48E4 48E5 48E6 48E7" probability="19.61"/>
        <route id="MN0-51W7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 51W5 51W6 51W7" probability="17.81"/>
        <route id="MN0-50E6" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4 50E5 50E6" probability="2.23"/>
        <route id="MN0-PS8" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 PS7 PS8" probability="1.0"/>
        <route id="MN0-53W6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6" probability="3.98"/>
        <route id="MN0-57E3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3" probability="4.75"/>
        <route id="MN0-57W5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5" probability="2.88"/>
        <route id="MN0-5S7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 5S6 5S7" probability="1.02"/>
        <route id="MN0-PS5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 PS5" probability="1.0"/>
        <route id="MN0-54E5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5" probability="3.09"/>
        <route id="MN0-56E4" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4" probability="2.66"/>
        <route id="MN0-2S14" edges="MN0 MN1 46E3 46E4 46E5 46E6 2S13 2S14" probability="8.74"/>
        <route id="MN0-50E7" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4 50E5 50E6 50E7" probability="17.82"/>
        <route id="MN0-58E3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3" probability="6.14"/>
        <route id="MN0-53W7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 53W7" probability="15.86"/>
        <route id="MN0-2S11" edges="MN0 MN1 MN2 MN3 48E3 48E4 48E5 48E6 2S11" probability="1.0"/>
        <route id="MN0-52E6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6" probability="1.0"/>
        <route id="MN0-LS8" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 LS7 LS8" probability="1.0"/>
        <route id="MN0-55W6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6" probability="1.68"/>
        <route id="MN0-57E4" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4" probability="3.26"/>
        <route id="MN0-2S12" edges="MN0 MN1 MN2 MN3 48E3 48E4 48E5 48E6 2S11 2S12" probability="1.0"/>
        <route id="MN0-3N8" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4 50E5 3N6 3N7 3N8" probability="1.0"/>
        <route id="MN0-56E5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5" probability="2.17"/>
        <route id="MN0-PN11" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 PN11" probability="1.0"/>
        <route id="MN0-58E4" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4" probability="4.94"/>
        <route id="MN0-52E7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="17.84"/>
        <route id="MN0-55W7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="20.5"/>
        <route id="MN0-54E6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6" probability="2.61"/>
        <route id="MN0-3N9" edges="MN0 MN1 MN2 MN3 MN4 MN5 50E3 50E4 50E5 3N6 3N7 3N8 3N9" probability="1.01"/>
        <route id="MN0-LS6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 LS5 LS6" probability="1.0"/>
        <route id="MN0-57E5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5" probability="2.86"/>
        <route id="MN0-57W6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6" probability="3.76"/>
        <route id="MN0-LS3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 LS3" probability="1.0"/>
        <route id="MN0-5S3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 5S2 5S3" probability="1.18"/>
        <route id="MN0-58E5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5" probability="5.01"/>
        <route id="MN0-54E7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="18.14"/>
        <route id="MN0-PN13" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 PN12 PN13" probability="5.85"/>
        <route id="MN0-57W7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="19.73"/>
        <route id="MN0-56E6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6" probability="3.54"/>
        <route id="MN0-6N11" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 6N9 6N10 6N11" probability="1.0"/>
        <route id="MN0-LS2" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 LS2" probability="4.15"/>
        <route id="MN0-2S8" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="MN0-57E6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6" probability="3.56"/>
        <route id="MN0-LS1" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 LS1" probability="9.08"/>
        <route id="MN0-56E7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="17.57"/>
        <route id="MN0-2S5" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 2S5" probability="1.0"/>
        <route id="MN0-58E6" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6" probability="4.08"/>
        <route id="MN0-3N13" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13" probability="1.0"/>
        <route id="MN0-57E7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="12.47"/>
        <route id="MN0-58E7" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="17.42"/>
        <route id="MN0-3N14" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13 3N14" probability="6.8"/>
        <route id="MN0-6N14" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 6N13 6N14" probability="7.07"/>
        <route id="MN0-2S3" edges="MN0 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 2S3" probability="1.19"/>
    </routeDistribution>
    <flow id="MN0" type="car" route="MN0" begin="61200" end="64800" period="exp(0.267519)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN0">
        <route id="PN0-PN3" edges="PN0 PN1 PN2 PN3" probability="19.78"/>
        <route id="PN0-PN4" edges="PN0 PN1 PN2 PN3 PN4" probability="18.75"/>
        <route id="PN0-PN5" edges="PN0 PN1 PN2 PN3 PN4 PN5" probability="16.35"/>
        <route id="PN0-PN6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6" probability="14.82"/>
        <route id="PN0-46E5" edges="PN0 46E4 46E5" probability="1.52"/>
        <route id="PN0-48E4" edges="PN0 PN1 PN2 48E4" probability="2.22"/>
        <route id="PN0-PN7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7" probability="15.47"/>
        <route id="PN0-47W5" edges="PN0 PN1 47W4 47W5" probability="1.33"/>
        <route id="PN0-49W4" edges="PN0 PN1 PN2 PN3 49W4" probability="2.92"/>
        <route id="PN0-PN8" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8" probability="16.53"/>
        <route id="PN0-48E5" edges="PN0 PN1 PN2 48E4 48E5" probability="1.45"/>
        <route id="PN0-50E4" edges="PN0 PN1 PN2 PN3 PN4 50E4" probability="2.48"/>
        <route id="PN0-PN9" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9" probability="10.78"/>
        <route id="PN0-46E6" edges="PN0 46E4 46E5 46E6" probability="2.27"/>
        <route id="PN0-49W5" edges="PN0 PN1 PN2 PN3 49W4 49W5" probability="2.67"/>
        <route id="PN0-PN10" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10" probability="11.47"/>
        <route id="PN0-LS14" edges="PN0 46E4 LS13 LS14" probability="5.43"/>
        <route id="PN0-MN4" edges="PN0 PN1 47W4 MN3 MN4" probability="1.06"/>
        <route id="PN0-50E5" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5" probability="2.4"/>
        <route id="PN0-52E4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 52E4" probability="4.48"/>
        <route id="PN0-46E7" edges="PN0 46E4 46E5 46E6 46E7" probability="20.47"/>
        <route id="PN0-PN11" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="12.88"/>
        <route id="PN0-3N3" edges="PN0 46E4 46E5 3N2 3N3" probability="1.17"/>
        <route id="PN0-5S12" edges="PN0 PN1 47W4 47W5 5S12" probability="1.0"/>
        <route id="PN0-47W6" edges="PN0 PN1 47W4 47W5 47W6" probability="1.97"/>
        <route id="PN0-51W5" edges="PN0 PN1 PN2 PN3 PN4 PN5 51W4 51W5" probability="1.19"/>
        <route id="PN0-53W4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4" probability="2.22"/>
        <route id="PN0-PN12" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="11.44"/>
        <route id="PN0-3N4" edges="PN0 PN1 PN2 48E4 48E5 3N4" probability="1.17"/>
        <route id="PN0-MN6" edges="PN0 PN1 PN2 PN3 49W4 MN5 MN6" probability="1.04"/>
        <route id="PN0-54E4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4" probability="3.44"/>
        <route id="PN0-48E7" edges="PN0 PN1 PN2 48E4 48E5 48E6 48E7" probability="21.67"/>
        <route id="PN0-47W7" edges="PN0 PN1 47W4 47W5 47W6 47W7" probability="20.78"/>
        <route id="PN0-50E6" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 50E6" probability="2.47"/>
        <route id="PN0-3N5" edges="PN0 PN1 PN2 48E4 48E5 3N4 3N5" probability="1.19"/>
        <route id="PN0-5S10" edges="PN0 PN1 PN2 PN3 49W4 49W5 5S10" probability="1.0"/>
        <route id="PN0-49W6" edges="PN0 PN1 PN2 PN3 49W4 49W5 49W6" probability="3.91"/>
        <route id="PN0-PN13" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="287.45"/>
        <route id="PN0-53W5" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5" probability="2.67"/>
        <route id="PN0-5S14" edges="PN0 PN1 47W4 47W5 5S12 5S13 5S14" probability="7.47"/>
        <route id="PN0-3N6" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 3N6" probability="1.23"/>
        <route id="PN0-LS7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 52E4 LS7" probability="1.0"/>
        <route id="PN0-54E5" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5" probability="3.42"/>
        <route id="PN0-56E4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4" probability="2.94"/>
        <route id="PN0-2S14" edges="PN0 46E4 46E5 46E6 2S13 2S14" probability="9.65"/>
        <route id="PN0-50E7" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 50E6 50E7" probability="19.69"/>
        <route id="PN0-49W7" edges="PN0 PN1 PN2 PN3 49W4 49W5 49W6 49W7" probability="18.89"/>
        <route id="PN0-52E6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 52E4 52E5 52E6" probability="1.0"/>
        <route id="PN0-51W6" edges="PN0 PN1 PN2 PN3 PN4 PN5 51W4 51W5 51W6" probability="1.78"/>
        <route id="PN0-57W4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4" probability="2.83"/>
        <route id="PN0-57E4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4" probability="3.6"/>
        <route id="PN0-6N4" edges="PN0 PN1 47W4 47W5 47W6 6N3 6N4" probability="1.01"/>
        <route id="PN0-3N8" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 3N6 3N7 3N8" probability="1.0"/>
        <route id="PN0-5S9" edges="PN0 PN1 PN2 PN3 PN4 PN5 51W4 51W5 5S8 5S9" probability="1.07"/>
        <route id="PN0-56E5" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5" probability="2.4"/>
        <route id="PN0-58E4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4" probability="5.46"/>
        <route id="PN0-52E7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 52E4 52E5 52E6 52E7" probability="19.71"/>
        <route id="PN0-51W7" edges="PN0 PN1 PN2 PN3 PN4 PN5 51W4 51W5 51W6 51W7" probability="19.68"/>
        <route id="PN0-2S9" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 50E6 2S9" probability="1.0"/>
        <route id="PN0-6N5" edges="PN0 PN1 PN2 PN3 49W4 49W5 49W6 6N5" probability="1.3"/>
        <route id="PN0-54E6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6" probability="2.88"/>
        <route id="PN0-53W6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6" probability="4.4"/>
        <route id="PN0-57E5" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 57E5" probability="3.15"/>
        <route id="PN0-2S10" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 50E6 2S9 2S10" probability="1.0"/>
        <route id="PN0-3N10" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 3N6 3N7 3N8 3N9 3N10" probability="1.04"/>
        <route id="PN0-MN12" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 MN9 MN10 MN11 MN12" probability="1.01"/>
        <route id="PN0-58E5" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5" probability="5.53"/>
        <route id="PN0-54E7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6 54E7" probability="20.05"/>
        <route id="PN0-53W7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 53W7" probability="17.52"/>
        <route id="PN0-56E6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5 56E6" probability="3.92"/>
        <route id="PN0-LS4" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 LS3 LS4" probability="1.2"/>
        <route id="PN0-55W6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 55W4 55W5 55W6" probability="1.85"/>
        <route id="PN0-MN13" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 MN9 MN10 MN11 MN12 MN13" probability="1.03"/>
        <route id="PN0-LS2" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 LS2" probability="4.58"/>
        <route id="PN0-2S8" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 52E4 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="PN0-57E6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 57E5 57E6" probability="3.94"/>
        <route id="PN0-45W6" edges="PN0 PN1 47W4 47W5 5S12 5S13 45W5 45W6" probability="1.0"/>
        <route id="PN0-56E7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5 56E6 56E7" probability="19.41"/>
        <route id="PN0-55W7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 55W4 55W5 55W6 55W7" probability="22.65"/>
        <route id="PN0-MN14" edges="PN0 PN1 PN2 PN3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="6.37"/>
        <route id="PN0-6N9" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 6N9" probability="1.15"/>
        <route id="PN0-58E6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6" probability="4.5"/>
        <route id="PN0-57W6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6" probability="4.15"/>
        <route id="PN0-57E7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 57E5 57E6 57E7" probability="13.78"/>
        <route id="PN0-2S6" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6 2S5 2S6" probability="1.0"/>
        <route id="PN0-6N10" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 6N9 6N10" probability="1.04"/>
        <route id="PN0-58E7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="19.24"/>
        <route id="PN0-3N14" edges="PN0 PN1 PN2 PN3 PN4 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="7.51"/>
        <route id="PN0-57W7" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="21.8"/>
        <route id="PN0-2S3" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5 56E6 2S3" probability="1.25"/>
        <route id="PN0-6N14" edges="PN0 PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="7.81"/>
    </routeDistribution>
    <flow id="PN0" type="car" route="PN0" begin="61200" end="64800" period="exp(0.246167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS0">
        <route id="PS0-PS3" edges="PS0 PS1 PS2 PS3" probability="22.64"/>
        <route id="PS0-PS4" edges="PS0 PS1 PS2 PS3 PS4" probability="18.21"/>
        <route id="PS0-PS5" edges="PS0 PS1 PS2 PS3 PS4 PS5" probability="16.11"/>
        <route id="PS0-57W4" edges="PS0 PS1 57W4" probability="2.88"/>
        <route id="PS0-57E4" edges="PS0 PS1 57E4" probability="3.66"/>
        <route id="PS0-PS6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6" probability="14.35"/>
        <route id="PS0-58E5" edges="PS0 58E4 58E5" probability="5.63"/>
        <route id="PS0-56E4" edges="PS0 PS1 PS2 56E4" probability="2.99"/>
        <route id="PS0-PS7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7" probability="12.36"/>
        <route id="PS0-57E5" edges="PS0 PS1 57E4 57E5" probability="3.21"/>
        <route id="PS0-57W5" edges="PS0 PS1 57W4 57W5" probability="3.23"/>
        <route id="PS0-55W4" edges="PS0 PS1 PS2 PS3 55W4" probability="2.57"/>
        <route id="PS0-PS8" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8" probability="16.27"/>
        <route id="PS0-56E5" edges="PS0 PS1 PS2 56E4 56E5" probability="2.44"/>
        <route id="PS0-54E4" edges="PS0 PS1 PS2 PS3 PS4 54E4" probability="3.5"/>
        <route id="PS0-PS9" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9" probability="14.84"/>
        <route id="PS0-58E6" edges="PS0 58E4 58E5 58E6" probability="4.58"/>
        <route id="PS0-55W5" edges="PS0 PS1 PS2 PS3 55W4 55W5" probability="1.63"/>
        <route id="PS0-53W4" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4" probability="2.25"/>
        <route id="PS0-PS10" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="9.78"/>
        <route id="PS0-57E6" edges="PS0 PS1 57E4 57E5 57E6" probability="4.0"/>
        <route id="PS0-LS3" edges="PS0 PS1 PS2 56E4 LS3" probability="1.0"/>
        <route id="PS0-58E7" edges="PS0 58E4 58E5 58E6 58E7" probability="19.56"/>
        <route id="PS0-3N14" edges="PS0 58E4 58E5 3N14" probability="7.64"/>
        <route id="PS0-PS11" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="12.49"/>
        <route id="PS0-MN14" edges="PS0 PS1 57W4 MN13 MN14" probability="6.48"/>
        <route id="PS0-56E6" edges="PS0 PS1 PS2 56E4 56E5 56E6" probability="3.98"/>
        <route id="PS0-57W6" edges="PS0 PS1 57W4 57W5 57W6" probability="4.22"/>
        <route id="PS0-MN11" edges="PS0 PS1 PS2 PS3 55W4 MN11" probability="1.01"/>
        <route id="PS0-53W5" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5" probability="2.71"/>
        <route id="PS0-51W4" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4" probability="1.53"/>
        <route id="PS0-57E7" edges="PS0 PS1 57E4 57E5 57E6 57E7" probability="14.01"/>
        <route id="PS0-PS12" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="8.81"/>
        <route id="PS0-52E5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5" probability="1.43"/>
        <route id="PS0-MN12" edges="PS0 PS1 PS2 PS3 55W4 MN11 MN12" probability="1.01"/>
        <route id="PS0-50E4" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4" probability="2.52"/>
        <route id="PS0-56E7" edges="PS0 PS1 PS2 56E4 56E5 56E6 56E7" probability="19.73"/>
        <route id="PS0-57W7" edges="PS0 PS1 57W4 57W5 57W6 57W7" probability="22.16"/>
        <route id="PS0-2S1" edges="PS0 58E4 58E5 58E6 2S1" probability="6.14"/>
        <route id="PS0-54E6" edges="PS0 PS1 PS2 PS3 PS4 54E4 54E5 54E6" probability="2.93"/>
        <route id="PS0-PS13" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="290.26"/>
        <route id="PS0-5S4" edges="PS0 PS1 57W4 57W5 5S2 5S3 5S4" probability="1.13"/>
        <route id="PS0-LS6" edges="PS0 PS1 PS2 PS3 PS4 54E4 LS5 LS6" probability="1.04"/>
        <route id="PS0-55W6" edges="PS0 PS1 PS2 PS3 55W4 55W5 55W6" probability="1.88"/>
        <route id="PS0-51W5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5" probability="1.21"/>
        <route id="PS0-49W4" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4" probability="2.97"/>
        <route id="PS0-3N10" edges="PS0 PS1 PS2 PS3 PS4 54E4 54E5 3N10" probability="1.04"/>
        <route id="PS0-MN10" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 MN9 MN10" probability="1.0"/>
        <route id="PS0-50E5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5" probability="2.44"/>
        <route id="PS0-48E4" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4" probability="2.26"/>
        <route id="PS0-54E7" edges="PS0 PS1 PS2 PS3 PS4 54E4 54E5 54E6 54E7" probability="20.37"/>
        <route id="PS0-55W7" edges="PS0 PS1 PS2 PS3 55W4 55W5 55W6 55W7" probability="23.02"/>
        <route id="PS0-3N11" edges="PS0 PS1 PS2 PS3 PS4 54E4 54E5 3N10 3N11" probability="1.02"/>
        <route id="PS0-LS8" edges="PS0 PS1 PS2 PS3 PS4 54E4 LS5 LS6 LS7 LS8" probability="1.0"/>
        <route id="PS0-53W6" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 53W6" probability="4.47"/>
        <route id="PS0-49W5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5" probability="2.71"/>
        <route id="PS0-47W4" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4" probability="1.62"/>
        <route id="PS0-5S7" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 5S6 5S7" probability="1.08"/>
        <route id="PS0-LS9" edges="PS0 PS1 PS2 PS3 PS4 54E4 LS5 LS6 LS7 LS8 LS9" probability="1.0"/>
        <route id="PS0-48E5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5" probability="1.48"/>
        <route id="PS0-52E7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 52E7" probability="20.04"/>
        <route id="PS0-6N14" edges="PS0 PS1 57W4 57W5 57W6 6N13 6N14" probability="7.93"/>
        <route id="PS0-53W7" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 53W6 53W7" probability="17.81"/>
        <route id="PS0-53W3" edges="PS0 PS1 PS2 PS3 PS4 54E4 LS5 53W3" probability="1.0"/>
        <route id="PS0-50E6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6" probability="2.51"/>
        <route id="PS0-6N11" edges="PS0 PS1 PS2 PS3 55W4 55W5 55W6 6N11" probability="1.0"/>
        <route id="PS0-MN5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 MN5" probability="1.14"/>
        <route id="PS0-51W6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6" probability="1.81"/>
        <route id="PS0-47W5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5" probability="1.35"/>
        <route id="PS0-2S6" edges="PS0 PS1 PS2 PS3 PS4 54E4 54E5 54E6 2S5 2S6" probability="1.0"/>
        <route id="PS0-54E2" edges="PS0 PS1 57W4 57W5 5S2 5S3 5S4 54E2" probability="1.14"/>
        <route id="PS0-46E5" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5" probability="1.55"/>
        <route id="PS0-50E7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 50E7" probability="20.02"/>
        <route id="PS0-51W7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="20.0"/>
        <route id="PS0-48E6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6" probability="1.33"/>
        <route id="PS0-3N7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 3N6 3N7" probability="1.21"/>
        <route id="PS0-MN3" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 MN3" probability="1.2"/>
        <route id="PS0-49W6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6" probability="3.97"/>
        <route id="PS0-2S8" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="PS0-6N10" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 53W6 6N9 6N10" probability="1.05"/>
        <route id="PS0-5S11" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.01"/>
        <route id="PS0-LS13" edges="PS0 PS1 PS2 PS3 PS4 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="PS0-48E7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="22.02"/>
        <route id="PS0-49W7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 49W7" probability="19.2"/>
        <route id="PS0-49W3" edges="PS0 PS1 PS2 PS3 PS4 54E4 LS5 LS6 LS7 LS8 LS9 49W3" probability="1.09"/>
        <route id="PS0-46E6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6" probability="2.31"/>
        <route id="PS0-5S12" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="PS0-47W6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6" probability="2.0"/>
        <route id="PS0-LS14" edges="PS0 PS1 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="5.52"/>
        <route id="PS0-46E7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="20.81"/>
        <route id="PS0-47W7" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="21.12"/>
        <route id="PS0-3N3" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 3N2 3N3" probability="1.17"/>
        <route id="PS0-5S14" edges="PS0 PS1 PS2 PS3 PS4 PS5 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="7.59"/>
        <route id="PS0-6N6" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 6N5 6N6" probability="1.02"/>
        <route id="PS0-2S14" edges="PS0 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="9.81"/>
    </routeDistribution>
    <flow id="PS0" type="car" route="PS0" begin="61200" end="64800" period="exp(0.248394)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS0">
        <route id="LS0-LS3" edges="LS0 LS1 LS2 LS3" probability="16.37"/>
        <route id="LS0-LS4" edges="LS0 LS1 LS2 LS3 LS4" probability="24.57"/>
        <route id="LS0-LS5" edges="LS0 LS1 LS2 LS3 LS4 LS5" probability="21.39"/>
        <route id="LS0-57E5" edges="LS0 LS1 57E5" probability="2.75"/>
        <route id="LS0-57W3" edges="LS0 LS1 57W3" probability="3.22"/>
        <route id="LS0-LS6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6" probability="18.73"/>
        <route id="LS0-LS7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7" probability="17.73"/>
        <route id="LS0-58E6" edges="LS0 58E5 58E6" probability="3.93"/>
        <route id="LS0-LS8" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8" probability="16.05"/>
        <route id="LS0-57E6" edges="LS0 LS1 57E5 57E6" probability="3.43"/>
        <route id="LS0-58E7" edges="LS0 58E5 58E6 58E7" probability="16.79"/>
        <route id="LS0-3N14" edges="LS0 58E5 3N14" probability="6.55"/>
        <route id="LS0-LS9" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="15.07"/>
        <route id="LS0-56E6" edges="LS0 LS1 LS2 56E5 56E6" probability="3.42"/>
        <route id="LS0-57W5" edges="LS0 LS1 57W3 57W4 57W5" probability="2.78"/>
        <route id="LS0-53W3" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3" probability="2.9"/>
        <route id="LS0-57E7" edges="LS0 LS1 57E5 57E6 57E7" probability="12.02"/>
        <route id="LS0-LS10" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10" probability="16.88"/>
        <route id="LS0-3N12" edges="LS0 LS1 LS2 56E5 3N12" probability="1.0"/>
        <route id="LS0-52E5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 52E5" probability="1.23"/>
        <route id="LS0-LS11" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="15.25"/>
        <route id="LS0-56E7" edges="LS0 LS1 LS2 56E5 56E6 56E7" probability="16.93"/>
        <route id="LS0-PN13" edges="LS0 LS1 57W3 PN12 PN13" probability="5.64"/>
        <route id="LS0-54E6" edges="LS0 LS1 LS2 LS3 LS4 54E5 54E6" probability="2.51"/>
        <route id="LS0-55W5" edges="LS0 LS1 LS2 LS3 55W3 55W4 55W5" probability="1.4"/>
        <route id="LS0-53W4" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 53W4" probability="1.93"/>
        <route id="LS0-51W3" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 51W3" probability="1.5"/>
        <route id="LS0-LS12" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="13.73"/>
        <route id="LS0-50E5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5" probability="2.09"/>
        <route id="LS0-54E7" edges="LS0 LS1 LS2 LS3 LS4 54E5 54E6 54E7" probability="17.49"/>
        <route id="LS0-LS13" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="6.68"/>
        <route id="LS0-MN14" edges="LS0 LS1 57W3 57W4 MN13 MN14" probability="5.56"/>
        <route id="LS0-52E6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 52E5 52E6" probability="1.0"/>
        <route id="LS0-57W6" edges="LS0 LS1 57W3 57W4 57W5 57W6" probability="3.62"/>
        <route id="LS0-PN8" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 PN8" probability="1.01"/>
        <route id="LS0-53W5" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 53W4 53W5" probability="2.33"/>
        <route id="LS0-51W4" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 51W3 51W4" probability="1.31"/>
        <route id="LS0-LS14" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="210.62"/>
        <route id="LS0-5S3" edges="LS0 LS1 57W3 57W4 57W5 5S2 5S3" probability="1.24"/>
        <route id="LS0-PN9" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 PN8 PN9" probability="1.0"/>
        <route id="LS0-MN12" edges="LS0 LS1 LS2 LS3 55W3 55W4 MN11 MN12" probability="1.02"/>
        <route id="LS0-52E7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 52E5 52E6 52E7" probability="17.2"/>
        <route id="LS0-57W7" edges="LS0 LS1 57W3 57W4 57W5 57W6 57W7" probability="19.02"/>
        <route id="LS0-2S5" edges="LS0 LS1 LS2 LS3 LS4 54E5 54E6 2S5" probability="1.0"/>
        <route id="LS0-50E6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6" probability="2.15"/>
        <route id="LS0-PS8" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 PS6 PS7 PS8" probability="1.01"/>
        <route id="LS0-55W6" edges="LS0 LS1 LS2 LS3 55W3 55W4 55W5 55W6" probability="1.62"/>
        <route id="LS0-49W4" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4" probability="2.55"/>
        <route id="LS0-47W3" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3" probability="1.04"/>
        <route id="LS0-5S5" edges="LS0 LS1 57W3 57W4 57W5 5S2 5S3 5S4 5S5" probability="1.3"/>
        <route id="LS0-3N6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 3N6" probability="1.24"/>
        <route id="LS0-46E5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5" probability="1.33"/>
        <route id="LS0-50E7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="17.18"/>
        <route id="LS0-55W7" edges="LS0 LS1 LS2 LS3 55W3 55W4 55W5 55W6 55W7" probability="19.76"/>
        <route id="LS0-6N13" edges="LS0 LS1 57W3 57W4 57W5 57W6 6N13" probability="1.01"/>
        <route id="LS0-53W6" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6" probability="3.84"/>
        <route id="LS0-49W5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5" probability="2.33"/>
        <route id="LS0-47W4" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4" probability="1.39"/>
        <route id="LS0-2S8" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="LS0-PN5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 PN4 PN5" probability="1.01"/>
        <route id="LS0-6N14" edges="LS0 LS1 57W3 57W4 57W5 57W6 6N13 6N14" probability="6.81"/>
        <route id="LS0-48E7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="18.9"/>
        <route id="LS0-53W7" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="15.29"/>
        <route id="LS0-2S9" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9" probability="1.0"/>
        <route id="LS0-PN2" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 PN2" probability="2.77"/>
        <route id="LS0-51W6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6" probability="1.55"/>
        <route id="LS0-47W5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5" probability="1.16"/>
        <route id="LS0-3N2" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 3N2" probability="3.33"/>
        <route id="LS0-MN6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 MN5 MN6" probability="1.04"/>
        <route id="LS0-6N12" edges="LS0 LS1 LS2 LS3 55W3 55W4 55W5 55W6 6N11 6N12" probability="1.0"/>
        <route id="LS0-46E7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="17.86"/>
        <route id="LS0-PS13" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 PS10 PS11 PS12 PS13" probability="5.61"/>
        <route id="LS0-51W7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="17.17"/>
        <route id="LS0-6N9" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6 6N9" probability="1.16"/>
        <route id="LS0-MN3" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 MN3" probability="1.2"/>
        <route id="LS0-49W6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6" probability="3.41"/>
        <route id="LS0-45W4" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4" probability="1.45"/>
        <route id="LS0-2S12" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="LS0-MN4" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 MN3 MN4" probability="1.06"/>
        <route id="LS0-49W7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="16.48"/>
        <route id="LS0-47W6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6" probability="1.72"/>
        <route id="LS0-6N8" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 6N7 6N8" probability="1.04"/>
        <route id="LS0-5S13" edges="LS0 LS1 LS2 LS3 LS4 LS5 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="LS0-MN2" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 MN1 MN2" probability="2.9"/>
        <route id="LS0-2S14" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="8.42"/>
        <route id="LS0-47W7" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="18.13"/>
        <route id="LS0-6N5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 6N5" probability="1.3"/>
        <route id="LS0-45W5" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5" probability="2.01"/>
        <route id="LS0-5S14" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="6.52"/>
        <route id="LS0-48E3" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 MN3 48E3" probability="1.05"/>
        <route id="LS0-45W6" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="21.78"/>
        <route id="LS0-6N3" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 6N3" probability="1.21"/>
        <route id="LS0-6N1" edges="LS0 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 6N1" probability="30.09"/>
    </routeDistribution>
    <flow id="LS0" type="car" route="LS0" begin="61200" end="64800" period="exp(0.231686)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N0">
        <route id="3N0-3N3" edges="3N0 3N1 3N2 3N3" probability="29.09"/>
        <route id="3N0-3N4" edges="3N0 3N1 3N2 3N3 3N4" probability="31.11"/>
        <route id="3N0-3N5" edges="3N0 3N1 3N2 3N3 3N4 3N5" probability="29.65"/>
        <route id="3N0-3N6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6" probability="30.14"/>
        <route id="3N0-46E6" edges="3N0 3N1 46E6" probability="2.96"/>
        <route id="3N0-47W2" edges="3N0 3N1 3N2 47W2" probability="2.8"/>
        <route id="3N0-3N7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7" probability="27.54"/>
        <route id="3N0-3N8" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8" probability="21.18"/>
        <route id="3N0-46E7" edges="3N0 3N1 46E6 46E7" probability="26.67"/>
        <route id="3N0-48E6" edges="3N0 3N1 3N2 3N3 48E6" probability="1.71"/>
        <route id="3N0-45W3" edges="3N0 45W2 45W3" probability="4.78"/>
        <route id="3N0-47W3" edges="3N0 3N1 3N2 47W2 47W3" probability="1.55"/>
        <route id="3N0-49W2" edges="3N0 3N1 3N2 3N3 3N4 49W2" probability="5.1"/>
        <route id="3N0-3N9" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9" probability="22.31"/>
        <route id="3N0-LS14" edges="3N0 45W2 LS14" probability="7.07"/>
        <route id="3N0-3N10" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10" probability="21.73"/>
        <route id="3N0-48E7" edges="3N0 3N1 3N2 3N3 48E6 48E7" probability="28.22"/>
        <route id="3N0-50E6" edges="3N0 3N1 3N2 3N3 3N4 3N5 50E6" probability="3.21"/>
        <route id="3N0-45W4" edges="3N0 45W2 45W3 45W4" probability="2.16"/>
        <route id="3N0-47W4" edges="3N0 3N1 3N2 47W2 47W3 47W4" probability="2.07"/>
        <route id="3N0-49W3" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3" probability="5.85"/>
        <route id="3N0-51W2" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2" probability="2.72"/>
        <route id="3N0-3N11" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="21.97"/>
        <route id="3N0-2S14" edges="3N0 3N1 46E6 2S13 2S14" probability="12.58"/>
        <route id="3N0-50E7" edges="3N0 3N1 3N2 3N3 3N4 3N5 50E6 50E7" probability="25.65"/>
        <route id="3N0-3N12" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="14.59"/>
        <route id="3N0-2S11" edges="3N0 3N1 3N2 3N3 48E6 2S11" probability="1.0"/>
        <route id="3N0-MN1" edges="3N0 45W2 45W3 MN1" probability="13.2"/>
        <route id="3N0-52E6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 52E6" probability="1.25"/>
        <route id="3N0-47W5" edges="3N0 3N1 3N2 47W2 47W3 47W4 47W5" probability="1.73"/>
        <route id="3N0-49W4" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4" probability="3.8"/>
        <route id="3N0-53W2" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2" probability="5.44"/>
        <route id="3N0-3N13" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="24.14"/>
        <route id="3N0-MN2" edges="3N0 45W2 45W3 MN1 MN2" probability="4.34"/>
        <route id="3N0-PS13" edges="3N0 3N1 3N2 47W2 47W3 PS12 PS13" probability="8.37"/>
        <route id="3N0-52E7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 52E6 52E7" probability="25.68"/>
        <route id="3N0-2S9" edges="3N0 3N1 3N2 3N3 3N4 3N5 50E6 2S9" probability="1.0"/>
        <route id="3N0-45W5" edges="3N0 45W2 45W3 45W4 45W5" probability="3.0"/>
        <route id="3N0-54E6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6" probability="3.75"/>
        <route id="3N0-LS8" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 LS8" probability="1.0"/>
        <route id="3N0-49W5" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5" probability="3.48"/>
        <route id="3N0-3N14" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="434.93"/>
        <route id="3N0-51W4" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 51W3 51W4" probability="1.96"/>
        <route id="3N0-55W2" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2" probability="3.06"/>
        <route id="3N0-53W3" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3" probability="4.34"/>
        <route id="3N0-5S14" edges="3N0 45W2 45W3 45W4 5S14" probability="9.73"/>
        <route id="3N0-LS9" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 LS8 LS9" probability="1.0"/>
        <route id="3N0-45W1" edges="3N0 3N1 46E6 2S13 45W1" probability="1.0"/>
        <route id="3N0-45W6" edges="3N0 45W2 45W3 45W4 45W5 45W6" probability="32.52"/>
        <route id="3N0-54E7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 54E7" probability="26.11"/>
        <route id="3N0-5S12" edges="3N0 3N1 3N2 47W2 47W3 47W4 47W5 5S12" probability="1.0"/>
        <route id="3N0-56E6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6" probability="5.1"/>
        <route id="3N0-47W6" edges="3N0 3N1 3N2 47W2 47W3 47W4 47W5 47W6" probability="2.57"/>
        <route id="3N0-51W5" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5" probability="1.55"/>
        <route id="3N0-53W4" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4" probability="2.89"/>
        <route id="3N0-55W3" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3" probability="2.52"/>
        <route id="3N0-57W2" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2" probability="5.95"/>
        <route id="3N0-5S13" edges="3N0 3N1 3N2 47W2 47W3 47W4 47W5 5S12 5S13" probability="1.0"/>
        <route id="3N0-MN6" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6" probability="1.01"/>
        <route id="3N0-PS9" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 51W3 PS8 PS9" probability="1.0"/>
        <route id="3N0-57E6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6" probability="5.13"/>
        <route id="3N0-56E7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="25.28"/>
        <route id="3N0-47W7" edges="3N0 3N1 3N2 47W2 47W3 47W4 47W5 47W6 47W7" probability="27.07"/>
        <route id="3N0-2S5" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 2S5" probability="1.0"/>
        <route id="3N0-5S10" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 5S10" probability="1.0"/>
        <route id="3N0-LS4" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 LS4" probability="1.16"/>
        <route id="3N0-PS6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 PS6" probability="1.0"/>
        <route id="3N0-49W6" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6" probability="5.09"/>
        <route id="3N0-53W5" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5" probability="3.47"/>
        <route id="3N0-58E6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6" probability="5.87"/>
        <route id="3N0-57W3" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3" probability="4.81"/>
        <route id="3N0-57E7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="17.95"/>
        <route id="3N0-2S6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 2S5 2S6" probability="1.0"/>
        <route id="3N0-5S11" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 5S10 5S11" probability="1.0"/>
        <route id="3N0-MN8" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8" probability="1.03"/>
        <route id="3N0-LS5" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 LS4 LS5" probability="1.02"/>
        <route id="3N0-PS7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 PS6 PS7" probability="1.0"/>
        <route id="3N0-49W7" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="24.61"/>
        <route id="3N0-58E7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="25.07"/>
        <route id="3N0-2S3" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 2S3" probability="1.21"/>
        <route id="3N0-51W6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6" probability="2.32"/>
        <route id="3N0-55W5" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5" probability="2.09"/>
        <route id="3N0-57W4" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4" probability="3.69"/>
        <route id="3N0-6N4" edges="3N0 3N1 3N2 47W2 47W3 47W4 47W5 47W6 6N3 6N4" probability="1.0"/>
        <route id="3N0-MN10" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="3N0-51W7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="25.63"/>
        <route id="3N0-6N5" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 6N5" probability="1.25"/>
        <route id="3N0-MN11" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.0"/>
        <route id="3N0-53W6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6" probability="5.73"/>
        <route id="3N0-2S1" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 2S1" probability="7.87"/>
        <route id="3N0-57W5" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5" probability="4.14"/>
        <route id="3N0-54E4" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 PN8 54E4" probability="1.11"/>
        <route id="3N0-6N6" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 6N5 6N6" probability="1.01"/>
        <route id="3N0-MN12" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.0"/>
        <route id="3N0-PS3" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 PS2 PS3" probability="1.06"/>
        <route id="3N0-53W7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="22.83"/>
        <route id="3N0-PN13" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="8.43"/>
        <route id="3N0-6N7" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7" probability="1.12"/>
        <route id="3N0-55W6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6" probability="2.41"/>
        <route id="3N0-MN13" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13" probability="1.01"/>
        <route id="3N0-55W7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="29.5"/>
        <route id="3N0-MN14" edges="3N0 3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="8.3"/>
        <route id="3N0-6N9" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9" probability="1.11"/>
        <route id="3N0-57W6" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6" probability="5.41"/>
        <route id="3N0-5S3" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 5S2 5S3" probability="1.19"/>
        <route id="3N0-57W7" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="28.4"/>
        <route id="3N0-6N11" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11" probability="1.0"/>
        <route id="3N0-6N13" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="3N0-6N14" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="10.17"/>
        <route id="3N0-54E1" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 54E1" probability="1.04"/>
        <route id="3N0-58E2" edges="3N0 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="1.3"/>
    </routeDistribution>
    <flow id="3N0" type="car" route="3N0" begin="61200" end="64800" period="exp(0.378811)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S0">
        <route id="2S0-2S3" edges="2S0 2S1 2S2 2S3" probability="30.32"/>
        <route id="2S0-2S4" edges="2S0 2S1 2S2 2S3 2S4" probability="29.31"/>
        <route id="2S0-2S5" edges="2S0 2S1 2S2 2S3 2S4 2S5" probability="13.77"/>
        <route id="2S0-57E7" edges="2S0 2S1 57E7" probability="29.03"/>
        <route id="2S0-2S6" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6" probability="14.72"/>
        <route id="2S0-56E7" edges="2S0 2S1 2S2 56E7" probability="40.89"/>
        <route id="2S0-57W1" edges="2S0 2S1 57W1" probability="16.69"/>
        <route id="2S0-2S7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7" probability="17.36"/>
        <route id="2S0-2S8" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8" probability="12.5"/>
        <route id="2S0-54E7" edges="2S0 2S1 2S2 2S3 2S4 54E7" probability="42.24"/>
        <route id="2S0-57W2" edges="2S0 2S1 57W1 57W2" probability="9.63"/>
        <route id="2S0-55W1" edges="2S0 2S1 2S2 2S3 55W1" probability="8.26"/>
        <route id="2S0-2S9" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9" probability="20.24"/>
        <route id="2S0-2S10" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10" probability="12.9"/>
        <route id="2S0-52E7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 52E7" probability="41.54"/>
        <route id="2S0-57W3" edges="2S0 2S1 57W1 57W2 57W3" probability="7.78"/>
        <route id="2S0-55W2" edges="2S0 2S1 2S2 2S3 55W1 55W2" probability="4.95"/>
        <route id="2S0-53W1" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1" probability="18.46"/>
        <route id="2S0-2S11" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="11.51"/>
        <route id="2S0-3N14" edges="2S0 2S1 2S2 2S3 55W1 3N11 3N12 3N13 3N14" probability="15.83"/>
        <route id="2S0-2S12" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="13.94"/>
        <route id="2S0-50E7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 50E7" probability="41.49"/>
        <route id="2S0-57W4" edges="2S0 2S1 57W1 57W2 57W3 57W4" probability="5.97"/>
        <route id="2S0-3N11" edges="2S0 2S1 2S2 2S3 55W1 3N11" probability="1.02"/>
        <route id="2S0-55W3" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3" probability="4.08"/>
        <route id="2S0-53W2" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2" probability="8.8"/>
        <route id="2S0-51W1" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1" probability="8.42"/>
        <route id="2S0-2S13" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="3.13"/>
        <route id="2S0-3N12" edges="2S0 2S1 2S2 2S3 55W1 3N11 3N12" probability="1.0"/>
        <route id="2S0-LS4" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4" probability="1.33"/>
        <route id="2S0-57W5" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5" probability="6.7"/>
        <route id="2S0-48E7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="45.65"/>
        <route id="2S0-3N9" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 3N9" probability="1.06"/>
        <route id="2S0-53W3" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3" probability="7.01"/>
        <route id="2S0-51W2" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2" probability="4.4"/>
        <route id="2S0-2S14" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="904.05"/>
        <route id="2S0-49W1" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1" probability="16.61"/>
        <route id="2S0-LS5" edges="2S0 2S1 57W1 57W2 LS2 LS3 LS4 LS5" probability="1.16"/>
        <route id="2S0-PN13" edges="2S0 2S1 57W1 57W2 57W3 PN12 PN13" probability="13.63"/>
        <route id="2S0-46E7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="43.13"/>
        <route id="2S0-PN10" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3 PN10" probability="1.0"/>
        <route id="2S0-3N7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 3N7" probability="1.21"/>
        <route id="2S0-55W5" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3 55W4 55W5" probability="3.38"/>
        <route id="2S0-53W4" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4" probability="4.67"/>
        <route id="2S0-51W3" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3" probability="3.63"/>
        <route id="2S0-49W2" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2" probability="8.25"/>
        <route id="2S0-56E5" edges="2S0 2S1 57W1 57W2 LS2 56E5" probability="1.02"/>
        <route id="2S0-3N8" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 3N7 3N8" probability="1.02"/>
        <route id="2S0-MN14" edges="2S0 2S1 57W1 57W2 57W3 57W4 MN13 MN14" probability="13.43"/>
        <route id="2S0-5S2" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5 5S2" probability="12.13"/>
        <route id="2S0-57W6" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5 57W6" probability="8.75"/>
        <route id="2S0-PS6" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6" probability="1.01"/>
        <route id="2S0-3N5" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 3N5" probability="1.2"/>
        <route id="2S0-53W5" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5" probability="5.62"/>
        <route id="2S0-51W4" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4" probability="3.17"/>
        <route id="2S0-49W3" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3" probability="9.47"/>
        <route id="2S0-47W2" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 47W1 47W2" probability="4.53"/>
        <route id="2S0-45W1" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1" probability="6.16"/>
        <route id="2S0-58E4" edges="2S0 2S1 57W1 57W2 57W3 PN12 58E4" probability="1.17"/>
        <route id="2S0-LS9" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9" probability="1.01"/>
        <route id="2S0-MN12" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3 55W4 MN11 MN12" probability="1.02"/>
        <route id="2S0-3N6" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 3N5 3N6" probability="1.23"/>
        <route id="2S0-57W7" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5 57W6 57W7" probability="45.94"/>
        <route id="2S0-PS8" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6 PS7 PS8" probability="1.01"/>
        <route id="2S0-LS10" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10" probability="1.02"/>
        <route id="2S0-55W6" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6" probability="3.9"/>
        <route id="2S0-3N3" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 47W1 3N3" probability="1.17"/>
        <route id="2S0-51W5" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5" probability="2.51"/>
        <route id="2S0-49W4" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4" probability="6.15"/>
        <route id="2S0-47W3" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 47W3" probability="2.5"/>
        <route id="2S0-45W2" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1 45W2" probability="3.0"/>
        <route id="2S0-5S5" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5" probability="1.3"/>
        <route id="2S0-MN10" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 MN9 MN10" probability="1.0"/>
        <route id="2S0-PN7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 PN6 PN7" probability="1.01"/>
        <route id="2S0-PS9" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6 PS7 PS8 PS9" probability="1.01"/>
        <route id="2S0-LS11" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.04"/>
        <route id="2S0-3N4" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 47W1 3N3 3N4" probability="1.18"/>
        <route id="2S0-55W7" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="47.72"/>
        <route id="2S0-5S6" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6" probability="1.11"/>
        <route id="2S0-PS10" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="2S0-LS12" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.01"/>
        <route id="2S0-53W6" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 53W3 53W4 53W5 53W6" probability="9.26"/>
        <route id="2S0-49W5" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5" probability="5.63"/>
        <route id="2S0-3N1" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1 3N1" probability="43.17"/>
        <route id="2S0-47W4" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4" probability="3.35"/>
        <route id="2S0-MN8" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 MN7 MN8" probability="1.07"/>
        <route id="2S0-PS11" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="2S0-3N2" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 3N2" probability="8.05"/>
        <route id="2S0-6N14" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="16.45"/>
        <route id="2S0-53W7" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 53W6 53W7" probability="36.92"/>
        <route id="2S0-50E6" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 50E5 50E6" probability="1.01"/>
        <route id="2S0-5S8" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8" probability="1.02"/>
        <route id="2S0-MN5" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 MN5" probability="1.14"/>
        <route id="2S0-PS12" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="2S0-51W6" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6" probability="3.75"/>
        <route id="2S0-47W5" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5" probability="2.8"/>
        <route id="2S0-45W3" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3" probability="7.74"/>
        <route id="2S0-LS14" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="11.44"/>
        <route id="2S0-6N12" edges="2S0 2S1 2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12" probability="1.0"/>
        <route id="2S0-PN3" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 47W3 PN2 PN3" probability="1.11"/>
        <route id="2S0-PS13" edges="2S0 2S1 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="13.54"/>
        <route id="2S0-51W7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="41.46"/>
        <route id="2S0-5S10" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10" probability="1.01"/>
        <route id="2S0-MN3" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 MN3" probability="1.22"/>
        <route id="2S0-49W6" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6" probability="8.23"/>
        <route id="2S0-45W4" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4" probability="3.5"/>
        <route id="2S0-6N10" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10" probability="1.04"/>
        <route id="2S0-5S11" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.02"/>
        <route id="2S0-MN4" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 MN3 MN4" probability="1.06"/>
        <route id="2S0-49W7" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="39.8"/>
        <route id="2S0-5S12" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="2S0-MN1" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13 45W3 MN1" probability="21.34"/>
        <route id="2S0-47W6" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6" probability="4.15"/>
        <route id="2S0-5S13" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="2S0-MN2" edges="2S0 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 MN1 MN2" probability="7.01"/>
        <route id="2S0-47W7" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="43.78"/>
        <route id="2S0-6N5" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 6N5" probability="1.3"/>
        <route id="2S0-45W5" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5" probability="4.84"/>
        <route id="2S0-5S14" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="15.74"/>
        <route id="2S0-6N6" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6" probability="1.03"/>
        <route id="2S0-45W6" edges="2S0 2S1 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="52.59"/>
        <route id="2S0-6N3" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 6N3" probability="1.2"/>
        <route id="2S0-6N4" edges="2S0 2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 6N3 6N4" probability="1.02"/>
        <route id="2S0-52E1" edges="2S0 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 6N7 52E1" probability="1.07"/>
        <route id="2S0-6N2" edges="2S0 2S1 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 6N1 6N2" probability="11.6"/>
    </routeDistribution>
    <flow id="2S0" type="car" route="2S0" begin="61200" end="64800" period="exp(0.607397)" departLane="best" departSpeed="max"/>
    <routeDistribution id="45W0">
        <route id="45W0-45W1" edges="45W0 45W1" probability="11.65"/>
        <route id="45W0-45W2" edges="45W0 45W1 45W2" probability="5.68"/>
        <route id="45W0-3N2" edges="45W0 45W1 3N1 3N2" probability="15.22"/>
        <route id="45W0-3N3" edges="45W0 45W1 3N1 3N2 3N3" probability="2.0"/>
        <route id="45W0-45W3" edges="45W0 45W1 45W2 45W3" probability="14.63"/>
        <route id="45W0-LS14" edges="45W0 45W1 45W2 LS14" probability="21.64"/>
        <route id="45W0-45W4" edges="45W0 45W1 45W2 45W3 45W4" probability="6.61"/>
        <route id="45W0-3N5" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5" probability="2.04"/>
        <route id="45W0-3N6" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6" probability="2.07"/>
        <route id="45W0-3N7" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7" probability="1.89"/>
        <route id="45W0-3N8" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8" probability="1.46"/>
        <route id="45W0-46E7" edges="45W0 45W1 3N1 46E6 46E7" probability="1.83"/>
        <route id="45W0-45W5" edges="45W0 45W1 45W2 45W3 45W4 45W5" probability="9.16"/>
        <route id="45W0-3N9" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9" probability="1.54"/>
        <route id="45W0-5S14" edges="45W0 45W1 45W2 45W3 45W4 5S14" probability="29.75"/>
        <route id="45W0-3N10" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10" probability="1.5"/>
        <route id="45W0-45W6" edges="45W0 45W1 45W2 45W3 45W4 45W5 45W6" probability="99.43"/>
        <route id="45W0-3N11" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.51"/>
        <route id="45W0-MN6" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6" probability="1.73"/>
        <route id="45W0-6N2" edges="45W0 45W1 45W2 45W3 45W4 45W5 6N1 6N2" probability="21.94"/>
        <route id="45W0-MN8" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8" probability="1.77"/>
        <route id="45W0-52E7" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 52E6 52E7" probability="1.77"/>
        <route id="45W0-3N14" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="29.93"/>
        <route id="45W0-6N3" edges="45W0 45W1 45W2 45W3 45W4 45W5 6N1 6N2 6N3" probability="1.71"/>
        <route id="45W0-MN9" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9" probability="2.01"/>
        <route id="45W0-6N4" edges="45W0 45W1 45W2 45W3 45W4 45W5 6N1 6N2 6N3 6N4" probability="1.31"/>
        <route id="45W0-MN10" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.01"/>
        <route id="45W0-54E7" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 54E7" probability="1.8"/>
        <route id="45W0-MN11" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.37"/>
        <route id="45W0-52E3" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3" probability="1.08"/>
        <route id="45W0-MN12" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.39"/>
        <route id="45W0-56E7" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.74"/>
        <route id="45W0-47W7" edges="45W0 45W1 3N1 3N2 47W2 47W3 47W4 47W5 47W6 47W7" probability="1.86"/>
        <route id="45W0-53W5" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5" probability="1.27"/>
        <route id="45W0-6N7" edges="45W0 45W1 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7" probability="1.54"/>
        <route id="45W0-57W3" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3" probability="1.35"/>
        <route id="45W0-49W7" edges="45W0 45W1 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.69"/>
        <route id="45W0-MN14" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="25.39"/>
        <route id="45W0-51W6" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 51W5 51W6" probability="1.0"/>
        <route id="45W0-6N9" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9" probability="1.55"/>
        <route id="45W0-51W7" edges="45W0 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 51W5 51W6 51W7" probability="1.76"/>
        <route id="45W0-53W6" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6" probability="1.22"/>
        <route id="45W0-6N11" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11" probability="1.0"/>
        <route id="45W0-6N12" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="45W0-6N13" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13" probability="1.14"/>
        <route id="45W0-6N14" edges="45W0 45W1 45W2 45W3 45W4 45W5 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="31.1"/>
        <route id="45W0-57W7" edges="45W0 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.95"/>
    </routeDistribution>
    <flow id="45W0" type="car" route="45W0" begin="61200" end="64800" period="exp(0.104164)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E0">
        <route id="46E0-46E1" edges="46E0 46E1" probability="23.64"/>
        <route id="46E0-6N4" edges="46E0 6N2 6N3 6N4" probability="1.0"/>
        <route id="46E0-46E2" edges="46E0 46E1 46E2" probability="8.11"/>
        <route id="46E0-6N6" edges="46E0 6N2 6N3 6N4 6N5 6N6" probability="1.01"/>
        <route id="46E0-46E3" edges="46E0 46E1 46E2 46E3" probability="4.84"/>
        <route id="46E0-47W7" edges="46E0 6N2 47W7" probability="1.37"/>
        <route id="46E0-6N7" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7" probability="1.13"/>
        <route id="46E0-5S14" edges="46E0 46E1 5S13 5S14" probability="21.89"/>
        <route id="46E0-MN2" edges="46E0 46E1 46E2 MN2" probability="9.76"/>
        <route id="46E0-6N8" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8" probability="1.01"/>
        <route id="46E0-46E4" edges="46E0 46E1 46E2 46E3 46E4" probability="6.45"/>
        <route id="46E0-49W7" edges="46E0 6N2 6N3 6N4 49W7" probability="1.25"/>
        <route id="46E0-MN3" edges="46E0 46E1 46E2 MN2 MN3" probability="1.7"/>
        <route id="46E0-MN4" edges="46E0 46E1 46E2 MN2 MN3 MN4" probability="1.45"/>
        <route id="46E0-46E5" edges="46E0 46E1 46E2 46E3 46E4 46E5" probability="4.47"/>
        <route id="46E0-6N10" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10" probability="1.01"/>
        <route id="46E0-51W7" edges="46E0 6N2 6N3 6N4 6N5 6N6 51W7" probability="1.3"/>
        <route id="46E0-PS13" edges="46E0 46E1 46E2 46E3 PS13" probability="18.83"/>
        <route id="46E0-PN2" edges="46E0 46E1 46E2 46E3 PN1 PN2" probability="9.31"/>
        <route id="46E0-MN5" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5" probability="1.59"/>
        <route id="46E0-LS13" edges="46E0 46E1 46E2 46E3 46E4 LS13" probability="1.0"/>
        <route id="46E0-MN6" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6" probability="1.28"/>
        <route id="46E0-53W7" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 53W7" probability="1.16"/>
        <route id="46E0-46E6" edges="46E0 46E1 46E2 46E3 46E4 46E5 46E6" probability="6.66"/>
        <route id="46E0-PN4" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4" probability="1.24"/>
        <route id="46E0-LS14" edges="46E0 46E1 46E2 46E3 46E4 LS13 LS14" probability="15.92"/>
        <route id="46E0-3N2" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2" probability="11.2"/>
        <route id="46E0-PN5" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5" probability="1.08"/>
        <route id="46E0-MN8" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8" probability="1.3"/>
        <route id="46E0-46E7" edges="46E0 46E1 46E2 46E3 46E4 46E5 46E6 46E7" probability="60.0"/>
        <route id="46E0-6N14" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="22.88"/>
        <route id="46E0-3N3" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3" probability="1.47"/>
        <route id="46E0-PN6" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6" probability="1.0"/>
        <route id="46E0-MN9" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9" probability="1.48"/>
        <route id="46E0-50E3" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 50E3" probability="1.14"/>
        <route id="46E0-54E1" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1" probability="1.04"/>
        <route id="46E0-PN7" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7" probability="1.02"/>
        <route id="46E0-57W7" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.44"/>
        <route id="46E0-2S13" edges="46E0 46E1 46E2 46E3 46E4 46E5 46E6 2S13" probability="1.0"/>
        <route id="46E0-51W5" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 51W5" probability="1.0"/>
        <route id="46E0-3N5" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5" probability="1.5"/>
        <route id="46E0-PN8" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8" probability="1.09"/>
        <route id="46E0-5S7" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 52E1 5S7" probability="1.03"/>
        <route id="46E0-3N6" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6" probability="1.53"/>
        <route id="46E0-MN12" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.02"/>
        <route id="46E0-2S14" edges="46E0 46E1 46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="28.29"/>
        <route id="46E0-3N7" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7" probability="1.39"/>
        <route id="46E0-57E1" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1" probability="1.44"/>
        <route id="46E0-58E1" edges="46E0 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1" probability="1.89"/>
        <route id="46E0-PN11" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.0"/>
        <route id="46E0-47W3" edges="46E0 46E1 46E2 MN2 MN3 48E3 48E4 LS11 47W3" probability="1.0"/>
        <route id="46E0-MN14" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="18.68"/>
        <route id="46E0-55W5" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5" probability="1.09"/>
        <route id="46E0-3N9" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9" probability="1.13"/>
        <route id="46E0-48E7" edges="46E0 46E1 46E2 46E3 PN1 PN2 48E4 48E5 48E6 48E7" probability="1.43"/>
        <route id="46E0-50E6" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 50E3 50E4 50E5 50E6" probability="1.0"/>
        <route id="46E0-PN13" edges="46E0 46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="18.96"/>
        <route id="46E0-3N11" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.11"/>
        <route id="46E0-50E7" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 50E3 50E4 50E5 50E6 50E7" probability="1.3"/>
        <route id="46E0-3N12" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="46E0-51W3" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 LS7 51W3" probability="1.0"/>
        <route id="46E0-3N13" edges="46E0 46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.22"/>
        <route id="46E0-52E7" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.3"/>
        <route id="46E0-3N14" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 3N13 3N14" probability="22.02"/>
        <route id="46E0-58E5" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5" probability="1.2"/>
        <route id="46E0-54E7" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.32"/>
        <route id="46E0-57E6" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6" probability="1.07"/>
        <route id="46E0-56E7" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.28"/>
        <route id="46E0-57E7" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.01"/>
        <route id="46E0-58E7" edges="46E0 46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.27"/>
    </routeDistribution>
    <flow id="46E0" type="car" route="46E0" begin="61200" end="64800" period="exp(0.104167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W0">
        <route id="47W0-47W1" edges="47W0 47W1" probability="21.53"/>
        <route id="47W0-47W2" edges="47W0 47W1 47W2" probability="6.96"/>
        <route id="47W0-2S14" edges="47W0 2S12 2S13 2S14" probability="31.28"/>
        <route id="47W0-3N3" edges="47W0 47W1 3N3" probability="1.63"/>
        <route id="47W0-47W3" edges="47W0 47W1 47W2 47W3" probability="3.85"/>
        <route id="47W0-3N4" edges="47W0 47W1 3N3 3N4" probability="1.74"/>
        <route id="47W0-46E7" edges="47W0 2S12 46E7" probability="1.49"/>
        <route id="47W0-47W4" edges="47W0 47W1 47W2 47W3 47W4" probability="5.15"/>
        <route id="47W0-3N6" edges="47W0 47W1 3N3 3N4 3N5 3N6" probability="1.69"/>
        <route id="47W0-PN2" edges="47W0 47W1 47W2 47W3 PN2" probability="10.3"/>
        <route id="47W0-47W5" edges="47W0 47W1 47W2 47W3 47W4 47W5" probability="4.31"/>
        <route id="47W0-LS14" edges="47W0 47W1 47W2 LS12 LS13 LS14" probability="17.6"/>
        <route id="47W0-PN3" edges="47W0 47W1 47W2 47W3 PN2 PN3" probability="1.44"/>
        <route id="47W0-3N8" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8" probability="1.19"/>
        <route id="47W0-PS13" edges="47W0 47W1 47W2 47W3 PS12 PS13" probability="20.82"/>
        <route id="47W0-MN3" edges="47W0 47W1 47W2 47W3 47W4 MN3" probability="1.88"/>
        <route id="47W0-PN4" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4" probability="1.37"/>
        <route id="47W0-3N9" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9" probability="1.25"/>
        <route id="47W0-MN4" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4" probability="1.6"/>
        <route id="47W0-PN5" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5" probability="1.19"/>
        <route id="47W0-48E7" edges="47W0 47W1 3N3 48E6 48E7" probability="1.58"/>
        <route id="47W0-5S12" edges="47W0 47W1 47W2 47W3 47W4 47W5 5S12" probability="1.0"/>
        <route id="47W0-MN5" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5" probability="1.76"/>
        <route id="47W0-PN6" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6" probability="1.08"/>
        <route id="47W0-47W6" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6" probability="6.39"/>
        <route id="47W0-MN6" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6" probability="1.41"/>
        <route id="47W0-50E7" edges="47W0 47W1 3N3 3N4 3N5 50E6 50E7" probability="1.44"/>
        <route id="47W0-3N12" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="47W0-47W7" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 47W7" probability="67.32"/>
        <route id="47W0-49W4" edges="47W0 47W1 3N3 3N4 49W2 49W3 49W4" probability="1.02"/>
        <route id="47W0-3N13" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.35"/>
        <route id="47W0-5S14" edges="47W0 47W1 47W2 47W3 47W4 47W5 5S12 5S13 5S14" probability="24.2"/>
        <route id="47W0-3N14" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="24.34"/>
        <route id="47W0-6N3" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3" probability="1.39"/>
        <route id="47W0-MN9" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9" probability="1.63"/>
        <route id="47W0-PN10" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10" probability="1.0"/>
        <route id="47W0-6N4" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4" probability="1.07"/>
        <route id="47W0-MN10" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="47W0-54E7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 54E7" probability="1.46"/>
        <route id="47W0-MN11" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.11"/>
        <route id="47W0-PN12" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="47W0-52E5" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 52E4 52E5" probability="1.0"/>
        <route id="47W0-6N6" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6" probability="1.11"/>
        <route id="47W0-MN12" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.13"/>
        <route id="47W0-56E7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.41"/>
        <route id="47W0-45W5" edges="47W0 47W1 47W2 47W3 47W4 47W5 5S12 5S13 45W5" probability="1.0"/>
        <route id="47W0-PN13" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="20.96"/>
        <route id="47W0-58E6" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6" probability="1.04"/>
        <route id="47W0-57E7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="1.04"/>
        <route id="47W0-49W7" edges="47W0 47W1 3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.38"/>
        <route id="47W0-45W6" edges="47W0 47W1 47W2 47W3 47W4 47W5 5S12 5S13 45W5 45W6" probability="1.82"/>
        <route id="47W0-58E7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.4"/>
        <route id="47W0-PS4" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 PS4" probability="1.02"/>
        <route id="47W0-MN14" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="20.65"/>
        <route id="47W0-6N10" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10" probability="1.04"/>
        <route id="47W0-53W6" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6" probability="1.0"/>
        <route id="47W0-6N2" edges="47W0 47W1 47W2 47W3 47W4 47W5 5S12 5S13 45W5 6N1 6N2" probability="1.0"/>
        <route id="47W0-5S7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 5S6 5S7" probability="1.07"/>
        <route id="47W0-50E1" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 50E1" probability="1.06"/>
        <route id="47W0-58E5" edges="47W0 47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5" probability="1.24"/>
        <route id="47W0-6N12" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="47W0-53W7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.28"/>
        <route id="47W0-6N13" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="47W0-55W7" edges="47W0 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.65"/>
        <route id="47W0-6N14" edges="47W0 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="25.29"/>
        <route id="47W0-57W7" edges="47W0 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.59"/>
    </routeDistribution>
    <flow id="47W0" type="car" route="47W0" begin="61200" end="64800" period="exp(0.104167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E0">
        <route id="48E0-48E1" edges="48E0 48E1" probability="24.45"/>
        <route id="48E0-48E2" edges="48E0 48E1 48E2" probability="9.07"/>
        <route id="48E0-6N7" edges="48E0 6N4 6N5 6N6 6N7" probability="1.27"/>
        <route id="48E0-6N8" edges="48E0 6N4 6N5 6N6 6N7 6N8" probability="1.12"/>
        <route id="48E0-48E3" edges="48E0 48E1 48E2 48E3" probability="9.08"/>
        <route id="48E0-49W7" edges="48E0 6N4 49W7" probability="1.4"/>
        <route id="48E0-MN4" edges="48E0 48E1 48E2 MN4" probability="1.63"/>
        <route id="48E0-6N10" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10" probability="1.02"/>
        <route id="48E0-48E4" edges="48E0 48E1 48E2 48E3 48E4" probability="7.33"/>
        <route id="48E0-51W7" edges="48E0 6N4 6N5 6N6 51W7" probability="1.46"/>
        <route id="48E0-6N11" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="48E0-5S14" edges="48E0 48E1 5S11 5S12 5S13 5S14" probability="24.65"/>
        <route id="48E0-PN3" edges="48E0 48E1 48E2 48E3 PN3" probability="1.47"/>
        <route id="48E0-48E5" edges="48E0 48E1 48E2 48E3 48E4 48E5" probability="4.79"/>
        <route id="48E0-53W7" edges="48E0 6N4 6N5 6N6 6N7 6N8 53W7" probability="1.3"/>
        <route id="48E0-PS12" edges="48E0 48E1 48E2 48E3 PS11 PS12" probability="1.0"/>
        <route id="48E0-MN7" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7" probability="2.09"/>
        <route id="48E0-6N13" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="48E0-50E2" edges="48E0 6N4 6N5 50E1 50E2" probability="1.2"/>
        <route id="48E0-52E1" edges="48E0 6N4 6N5 6N6 6N7 52E1" probability="1.04"/>
        <route id="48E0-LS11" edges="48E0 48E1 48E2 48E3 48E4 LS11" probability="1.3"/>
        <route id="48E0-MN8" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8" probability="1.47"/>
        <route id="48E0-55W7" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 55W7" probability="1.68"/>
        <route id="48E0-PS13" edges="48E0 48E1 48E2 48E3 PS11 PS12 PS13" probability="21.21"/>
        <route id="48E0-48E6" edges="48E0 48E1 48E2 48E3 48E4 48E5 48E6" probability="4.33"/>
        <route id="48E0-6N14" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="25.77"/>
        <route id="48E0-LS12" edges="48E0 48E1 48E2 48E3 48E4 LS11 LS12" probability="1.17"/>
        <route id="48E0-PN6" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6" probability="1.1"/>
        <route id="48E0-3N4" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4" probability="1.77"/>
        <route id="48E0-54E1" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 54E1" probability="1.06"/>
        <route id="48E0-LS13" edges="48E0 48E1 48E2 48E3 48E4 LS11 LS12 LS13" probability="1.0"/>
        <route id="48E0-PN7" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7" probability="1.15"/>
        <route id="48E0-MN10" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="48E0-47W7" edges="48E0 48E1 5S11 47W6 47W7" probability="1.54"/>
        <route id="48E0-48E7" edges="48E0 48E1 48E2 48E3 48E4 48E5 48E6 48E7" probability="71.52"/>
        <route id="48E0-57W7" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.62"/>
        <route id="48E0-45W5" edges="48E0 48E1 5S11 5S12 5S13 45W5" probability="1.0"/>
        <route id="48E0-3N5" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5" probability="1.69"/>
        <route id="48E0-PN8" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8" probability="1.23"/>
        <route id="48E0-MN11" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.13"/>
        <route id="48E0-LS14" edges="48E0 48E1 48E2 48E3 48E4 LS11 LS12 LS13 LS14" probability="17.93"/>
        <route id="48E0-3N6" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6" probability="1.72"/>
        <route id="48E0-PN9" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="48E0-MN12" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.15"/>
        <route id="48E0-45W6" edges="48E0 48E1 5S11 5S12 5S13 45W5 45W6" probability="1.85"/>
        <route id="48E0-2S11" edges="48E0 48E1 48E2 48E3 48E4 48E5 48E6 2S11" probability="1.0"/>
        <route id="48E0-3N7" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7" probability="1.57"/>
        <route id="48E0-MN13" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="1.57"/>
        <route id="48E0-2S12" edges="48E0 48E1 48E2 48E3 48E4 48E5 48E6 2S11 2S12" probability="1.0"/>
        <route id="48E0-54E3" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 54E3" probability="1.02"/>
        <route id="48E0-56E2" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="1.01"/>
        <route id="48E0-58E1" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1" probability="2.13"/>
        <route id="48E0-PN11" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.0"/>
        <route id="48E0-2S13" edges="48E0 48E1 48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13" probability="1.0"/>
        <route id="48E0-MN14" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="21.04"/>
        <route id="48E0-3N9" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9" probability="1.27"/>
        <route id="48E0-57E2" edges="48E0 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2" probability="1.33"/>
        <route id="48E0-PN12" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="48E0-3N10" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10" probability="1.24"/>
        <route id="48E0-2S14" edges="48E0 48E1 48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="31.87"/>
        <route id="48E0-PN13" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="21.35"/>
        <route id="48E0-3N11" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.25"/>
        <route id="48E0-3N2" edges="48E0 48E1 48E2 48E3 PS11 PS12 46E4 46E5 3N2" probability="1.05"/>
        <route id="48E0-56E4" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4" probability="1.01"/>
        <route id="48E0-46E7" edges="48E0 48E1 48E2 48E3 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.52"/>
        <route id="48E0-3N12" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="48E0-57W4" edges="48E0 48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4" probability="1.0"/>
        <route id="48E0-57E4" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4" probability="1.03"/>
        <route id="48E0-3N13" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.38"/>
        <route id="48E0-52E7" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.46"/>
        <route id="48E0-3N14" edges="48E0 48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="24.8"/>
        <route id="48E0-54E7" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.49"/>
        <route id="48E0-56E7" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.44"/>
        <route id="48E0-58E7" edges="48E0 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.43"/>
    </routeDistribution>
    <flow id="48E0" type="car" route="48E0" begin="61200" end="64800" period="exp(0.109728)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W0">
        <route id="49W0-49W1" edges="49W0 49W1" probability="25.27"/>
        <route id="49W0-49W2" edges="49W0 49W1 49W2" probability="12.55"/>
        <route id="49W0-2S12" edges="49W0 2S10 2S11 2S12" probability="1.0"/>
        <route id="49W0-49W3" edges="49W0 49W1 49W2 49W3" probability="14.4"/>
        <route id="49W0-48E7" edges="49W0 2S10 48E7" probability="1.56"/>
        <route id="49W0-2S14" edges="49W0 2S10 2S11 2S12 2S13 2S14" probability="30.94"/>
        <route id="49W0-LS10" edges="49W0 49W1 49W2 LS10" probability="1.4"/>
        <route id="49W0-49W4" edges="49W0 49W1 49W2 49W3 49W4" probability="9.35"/>
        <route id="49W0-46E7" edges="49W0 2S10 2S11 2S12 46E7" probability="1.48"/>
        <route id="49W0-PN4" edges="49W0 49W1 49W2 49W3 PN4" probability="1.35"/>
        <route id="49W0-PS10" edges="49W0 49W1 49W2 49W3 PS10" probability="1.0"/>
        <route id="49W0-49W5" edges="49W0 49W1 49W2 49W3 49W4 49W5" probability="8.56"/>
        <route id="49W0-3N9" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9" probability="1.24"/>
        <route id="49W0-PN5" edges="49W0 49W1 49W2 49W3 PN4 PN5" probability="1.18"/>
        <route id="49W0-MN5" edges="49W0 49W1 49W2 49W3 49W4 MN5" probability="1.74"/>
        <route id="49W0-PS12" edges="49W0 49W1 49W2 49W3 PS10 PS11 PS12" probability="1.0"/>
        <route id="49W0-PN6" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6" probability="1.07"/>
        <route id="49W0-3N11" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.22"/>
        <route id="49W0-LS14" edges="49W0 49W1 49W2 LS10 LS11 LS12 LS13 LS14" probability="17.41"/>
        <route id="49W0-MN6" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6" probability="1.4"/>
        <route id="49W0-50E7" edges="49W0 49W1 3N5 50E6 50E7" probability="1.42"/>
        <route id="49W0-3N12" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="49W0-PS13" edges="49W0 49W1 49W2 49W3 PS10 PS11 PS12 PS13" probability="20.59"/>
        <route id="49W0-53W2" edges="49W0 49W1 3N5 3N6 3N7 3N8 53W2" probability="1.0"/>
        <route id="49W0-5S10" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10" probability="1.0"/>
        <route id="49W0-PN8" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8" probability="1.19"/>
        <route id="49W0-49W6" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6" probability="12.52"/>
        <route id="49W0-5S11" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11" probability="1.0"/>
        <route id="49W0-PN9" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="49W0-52E7" edges="49W0 49W1 3N5 3N6 3N7 52E6 52E7" probability="1.42"/>
        <route id="49W0-49W7" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="60.54"/>
        <route id="49W0-3N14" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="24.08"/>
        <route id="49W0-51W4" edges="49W0 49W1 49W2 49W3 PN4 PN5 51W4" probability="1.0"/>
        <route id="49W0-53W3" edges="49W0 49W1 3N5 3N6 3N7 3N8 53W2 53W3" probability="1.0"/>
        <route id="49W0-PN10" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10" probability="1.0"/>
        <route id="49W0-5S13" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="49W0-PN11" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.0"/>
        <route id="49W0-54E7" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 54E6 54E7" probability="1.45"/>
        <route id="49W0-6N5" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5" probability="1.5"/>
        <route id="49W0-MN11" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.1"/>
        <route id="49W0-PN12" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="49W0-5S14" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="23.94"/>
        <route id="49W0-6N6" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6" probability="1.1"/>
        <route id="49W0-MN12" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.11"/>
        <route id="49W0-56E7" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.4"/>
        <route id="49W0-PN13" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="20.73"/>
        <route id="49W0-57E7" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="1.03"/>
        <route id="49W0-6N8" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8" probability="1.08"/>
        <route id="49W0-MN14" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="20.43"/>
        <route id="49W0-6N9" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9" probability="1.25"/>
        <route id="49W0-46E3" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 46E2 46E3" probability="1.0"/>
        <route id="49W0-47W7" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11 47W6 47W7" probability="1.5"/>
        <route id="49W0-51W7" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6 51W5 51W6 51W7" probability="1.42"/>
        <route id="49W0-45W5" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5" probability="1.0"/>
        <route id="49W0-6N11" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="49W0-58E5" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5" probability="1.24"/>
        <route id="49W0-6N12" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="49W0-53W7" edges="49W0 49W1 49W2 49W3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 53W7" probability="1.26"/>
        <route id="49W0-45W6" edges="49W0 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.8"/>
        <route id="49W0-55W7" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.63"/>
        <route id="49W0-6N14" edges="49W0 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="25.02"/>
        <route id="49W0-57W7" edges="49W0 49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.57"/>
        <route id="49W0-57W1" edges="49W0 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 2S1 57W1" probability="1.14"/>
    </routeDistribution>
    <flow id="49W0" type="car" route="49W0" begin="61200" end="64800" period="exp(0.106828)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E0">
        <route id="50E0-50E1" edges="50E0 50E1" probability="40.35"/>
        <route id="50E0-6N8" edges="50E0 6N6 6N7 6N8" probability="1.02"/>
        <route id="50E0-50E2" edges="50E0 50E1 50E2" probability="18.08"/>
        <route id="50E0-5S9" edges="50E0 50E1 5S9" probability="1.12"/>
        <route id="50E0-6N10" edges="50E0 6N6 6N7 6N8 6N9 6N10" probability="1.02"/>
        <route id="50E0-50E3" edges="50E0 50E1 50E2 50E3" probability="13.48"/>
        <route id="50E0-51W7" edges="50E0 6N6 51W7" probability="1.31"/>
        <route id="50E0-6N11" edges="50E0 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="50E0-MN6" edges="50E0 50E1 50E2 MN6" probability="1.29"/>
        <route id="50E0-5S11" edges="50E0 50E1 5S9 5S10 5S11" probability="1.0"/>
        <route id="50E0-50E4" edges="50E0 50E1 50E2 50E3 50E4" probability="7.35"/>
        <route id="50E0-53W7" edges="50E0 6N6 6N7 6N8 53W7" probability="1.17"/>
        <route id="50E0-MN7" edges="50E0 50E1 50E2 MN6 MN7" probability="1.88"/>
        <route id="50E0-6N13" edges="50E0 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="50E0-PN5" edges="50E0 50E1 50E2 50E3 PN5" probability="1.09"/>
        <route id="50E0-50E5" edges="50E0 50E1 50E2 50E3 50E4 50E5" probability="7.12"/>
        <route id="50E0-55W7" edges="50E0 6N6 6N7 6N8 6N9 6N10 55W7" probability="1.51"/>
        <route id="50E0-6N14" edges="50E0 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="23.18"/>
        <route id="50E0-PS10" edges="50E0 50E1 50E2 50E3 PS9 PS10" probability="1.0"/>
        <route id="50E0-MN9" edges="50E0 50E1 50E2 MN6 MN7 MN8 MN9" probability="1.5"/>
        <route id="50E0-5S14" edges="50E0 50E1 5S9 5S10 5S11 5S12 5S13 5S14" probability="22.18"/>
        <route id="50E0-52E2" edges="50E0 6N6 6N7 52E1 52E2" probability="1.03"/>
        <route id="50E0-PN7" edges="50E0 50E1 50E2 50E3 PN5 PN6 PN7" probability="1.03"/>
        <route id="50E0-MN10" edges="50E0 50E1 50E2 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="50E0-57W7" edges="50E0 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.46"/>
        <route id="50E0-50E6" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6" probability="7.33"/>
        <route id="50E0-LS10" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10" probability="1.29"/>
        <route id="50E0-PS12" edges="50E0 50E1 50E2 50E3 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="50E0-PN9" edges="50E0 50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="50E0-LS11" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10 LS11" probability="1.17"/>
        <route id="50E0-MN12" edges="50E0 50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.03"/>
        <route id="50E0-49W7" edges="50E0 50E1 5S9 49W6 49W7" probability="1.26"/>
        <route id="50E0-50E7" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 50E7" probability="58.47"/>
        <route id="50E0-PS13" edges="50E0 50E1 50E2 50E3 PS9 PS10 PS11 PS12 PS13" probability="19.08"/>
        <route id="50E0-47W6" edges="50E0 50E1 5S9 5S10 5S11 47W6" probability="1.0"/>
        <route id="50E0-3N7" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7" probability="1.41"/>
        <route id="50E0-46E3" edges="50E0 50E1 5S9 5S10 5S11 5S12 46E2 46E3" probability="1.0"/>
        <route id="50E0-56E2" edges="50E0 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="1.01"/>
        <route id="50E0-LS13" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="50E0-47W7" edges="50E0 50E1 5S9 5S10 5S11 47W6 47W7" probability="1.39"/>
        <route id="50E0-MN14" edges="50E0 50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="18.93"/>
        <route id="50E0-49W3" edges="50E0 50E1 50E2 50E3 50E4 LS9 49W3" probability="1.06"/>
        <route id="50E0-3N9" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9" probability="1.14"/>
        <route id="50E0-LS14" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="16.13"/>
        <route id="50E0-2S10" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10" probability="1.0"/>
        <route id="50E0-3N10" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10" probability="1.11"/>
        <route id="50E0-58E2" edges="50E0 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="1.31"/>
        <route id="50E0-2S11" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="50E0-PN13" edges="50E0 50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="19.21"/>
        <route id="50E0-2S12" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="50E0-46E5" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10 LS11 LS12 46E5" probability="1.0"/>
        <route id="50E0-3N12" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="50E0-52E6" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7 52E6" probability="1.0"/>
        <route id="50E0-2S13" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="50E0-52E7" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7 52E6 52E7" probability="1.32"/>
        <route id="50E0-48E7" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10 48E5 48E6 48E7" probability="1.45"/>
        <route id="50E0-2S14" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="28.67"/>
        <route id="50E0-49W1" edges="50E0 50E1 50E2 50E3 50E4 50E5 50E6 2S9 49W1" probability="1.06"/>
        <route id="50E0-3N14" edges="50E0 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="22.31"/>
        <route id="50E0-46E7" edges="50E0 50E1 50E2 50E3 50E4 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.37"/>
        <route id="50E0-58E7" edges="50E0 50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.29"/>
    </routeDistribution>
    <flow id="50E0" type="car" route="50E0" begin="61200" end="64800" period="exp(0.104158)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W0">
        <route id="51W0-51W1" edges="51W0 51W1" probability="14.06"/>
        <route id="51W0-51W2" edges="51W0 51W1 51W2" probability="7.35"/>
        <route id="51W0-2S10" edges="51W0 2S8 2S9 2S10" probability="1.0"/>
        <route id="51W0-3N7" edges="51W0 51W1 3N7" probability="1.67"/>
        <route id="51W0-51W3" edges="51W0 51W1 51W2 51W3" probability="6.06"/>
        <route id="51W0-2S11" edges="51W0 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="51W0-3N8" edges="51W0 51W1 3N7 3N8" probability="1.29"/>
        <route id="51W0-50E7" edges="51W0 2S8 50E7" probability="1.56"/>
        <route id="51W0-51W4" edges="51W0 51W1 51W2 51W3 51W4" probability="5.29"/>
        <route id="51W0-LS9" edges="51W0 51W1 51W2 LS8 LS9" probability="1.37"/>
        <route id="51W0-3N10" edges="51W0 51W1 3N7 3N8 3N9 3N10" probability="1.32"/>
        <route id="51W0-2S14" edges="51W0 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="33.96"/>
        <route id="51W0-PN6" edges="51W0 51W1 51W2 51W3 PN6" probability="1.17"/>
        <route id="51W0-3N11" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11" probability="1.33"/>
        <route id="51W0-51W5" edges="51W0 51W1 51W2 51W3 51W4 51W5" probability="4.19"/>
        <route id="51W0-LS11" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11" probability="1.38"/>
        <route id="51W0-46E7" edges="51W0 2S8 2S9 2S10 2S11 2S12 46E7" probability="1.62"/>
        <route id="51W0-53W2" edges="51W0 51W1 3N7 3N8 53W2" probability="1.06"/>
        <route id="51W0-MN7" edges="51W0 51W1 51W2 51W3 51W4 MN7" probability="2.23"/>
        <route id="51W0-PS10" edges="51W0 51W1 51W2 51W3 PS8 PS9 PS10" probability="1.0"/>
        <route id="51W0-PN9" edges="51W0 51W1 51W2 51W3 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="51W0-PS11" edges="51W0 51W1 51W2 51W3 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="51W0-LS13" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="51W0-52E7" edges="51W0 51W1 3N7 52E6 52E7" probability="1.56"/>
        <route id="51W0-3N14" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="26.43"/>
        <route id="51W0-45W1" edges="51W0 2S8 2S9 2S10 2S11 2S12 2S13 45W1" probability="1.0"/>
        <route id="51W0-MN9" edges="51W0 51W1 51W2 51W3 51W4 MN7 MN8 MN9" probability="1.77"/>
        <route id="51W0-PN10" edges="51W0 51W1 51W2 51W3 PN6 PN7 PN8 PN9 PN10" probability="1.0"/>
        <route id="51W0-51W6" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6" probability="6.27"/>
        <route id="51W0-LS14" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="19.11"/>
        <route id="51W0-50E4" edges="51W0 51W1 51W2 51W3 PS8 50E4" probability="1.01"/>
        <route id="51W0-5S9" edges="51W0 51W1 51W2 51W3 51W4 51W5 5S8 5S9" probability="1.33"/>
        <route id="51W0-PN11" edges="51W0 51W1 51W2 51W3 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.02"/>
        <route id="51W0-54E7" edges="51W0 51W1 3N7 3N8 3N9 54E6 54E7" probability="1.59"/>
        <route id="51W0-PS13" edges="51W0 51W1 51W2 51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="22.6"/>
        <route id="51W0-51W7" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="69.23"/>
        <route id="51W0-47W3" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11 47W3" probability="1.0"/>
        <route id="51W0-PN12" edges="51W0 51W1 51W2 51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="51W0-48E4" edges="51W0 51W1 51W2 51W3 PS8 PS9 PS10 48E4" probability="1.13"/>
        <route id="51W0-MN12" edges="51W0 51W1 51W2 51W3 51W4 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.22"/>
        <route id="51W0-56E7" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.54"/>
        <route id="51W0-PN13" edges="51W0 51W1 51W2 51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="22.75"/>
        <route id="51W0-6N7" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 6N7" probability="1.36"/>
        <route id="51W0-57W3" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3" probability="1.2"/>
        <route id="51W0-5S12" edges="51W0 51W1 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="51W0-MN13" edges="51W0 51W1 51W2 51W3 51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="1.68"/>
        <route id="51W0-58E7" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.52"/>
        <route id="51W0-MN14" edges="51W0 51W1 51W2 51W3 51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="22.42"/>
        <route id="51W0-6N9" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9" probability="1.37"/>
        <route id="51W0-5S14" edges="51W0 51W1 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="26.28"/>
        <route id="51W0-6N10" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10" probability="1.12"/>
        <route id="51W0-6N11" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="51W0-53W7" edges="51W0 51W1 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.39"/>
        <route id="51W0-49W7" edges="51W0 51W1 51W2 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.5"/>
        <route id="51W0-47W6" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6" probability="1.0"/>
        <route id="51W0-6N13" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.01"/>
        <route id="51W0-55W7" edges="51W0 51W1 51W2 51W3 51W4 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.79"/>
        <route id="51W0-47W7" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.64"/>
        <route id="51W0-6N14" edges="51W0 51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="27.46"/>
        <route id="51W0-57W6" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6" probability="1.09"/>
        <route id="51W0-45W6" edges="51W0 51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.98"/>
        <route id="51W0-57W7" edges="51W0 51W1 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.73"/>
    </routeDistribution>
    <flow id="51W0" type="car" route="51W0" begin="61200" end="64800" period="exp(0.104169)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E0">
        <route id="52E0-52E1" edges="52E0 52E1" probability="23.12"/>
        <route id="52E0-52E2" edges="52E0 52E1 52E2" probability="11.62"/>
        <route id="52E0-5S7" edges="52E0 52E1 5S7" probability="1.36"/>
        <route id="52E0-52E3" edges="52E0 52E1 52E2 52E3" probability="7.36"/>
        <route id="52E0-6N12" edges="52E0 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="52E0-5S8" edges="52E0 52E1 5S7 5S8" probability="1.16"/>
        <route id="52E0-6N13" edges="52E0 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="52E0-5S9" edges="52E0 52E1 5S7 5S8 5S9" probability="1.29"/>
        <route id="52E0-6N14" edges="52E0 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="26.65"/>
        <route id="52E0-MN9" edges="52E0 52E1 52E2 MN8 MN9" probability="1.72"/>
        <route id="52E0-5S10" edges="52E0 52E1 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="52E0-54E1" edges="52E0 6N8 6N9 54E1" probability="1.13"/>
        <route id="52E0-PS7" edges="52E0 52E1 52E2 52E3 PS7" probability="1.0"/>
        <route id="52E0-MN10" edges="52E0 52E1 52E2 MN8 MN9 MN10" probability="1.0"/>
        <route id="52E0-5S11" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11" probability="1.01"/>
        <route id="52E0-52E5" edges="52E0 52E1 52E2 52E3 52E4 52E5" probability="4.8"/>
        <route id="52E0-PS8" edges="52E0 52E1 52E2 52E3 PS7 PS8" probability="1.23"/>
        <route id="52E0-MN11" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11" probability="1.17"/>
        <route id="52E0-5S12" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="52E0-56E1" edges="52E0 6N8 6N9 6N10 6N11 56E1" probability="1.3"/>
        <route id="52E0-5S13" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="52E0-52E6" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6" probability="3.29"/>
        <route id="52E0-LS8" edges="52E0 52E1 52E2 52E3 52E4 LS7 LS8" probability="1.41"/>
        <route id="52E0-PS10" edges="52E0 52E1 52E2 52E3 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="52E0-5S14" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="25.5"/>
        <route id="52E0-3N8" edges="52E0 52E1 52E2 52E3 52E4 52E5 3N8" probability="1.25"/>
        <route id="52E0-PS11" edges="52E0 52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="52E0-PN11" edges="52E0 52E1 52E2 52E3 PN7 PN8 PN9 PN10 PN11" probability="1.0"/>
        <route id="52E0-51W7" edges="52E0 52E1 5S7 51W6 51W7" probability="1.51"/>
        <route id="52E0-52E7" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="67.31"/>
        <route id="52E0-MN14" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="21.76"/>
        <route id="52E0-3N9" edges="52E0 52E1 52E2 52E3 52E4 52E5 3N8 3N9" probability="1.32"/>
        <route id="52E0-LS10" edges="52E0 52E1 52E2 52E3 52E4 LS7 LS8 LS9 LS10" probability="1.49"/>
        <route id="52E0-PS12" edges="52E0 52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="52E0-3N10" edges="52E0 52E1 52E2 52E3 52E4 52E5 3N8 3N9 3N10" probability="1.28"/>
        <route id="52E0-49W7" edges="52E0 52E1 5S7 5S8 5S9 49W6 49W7" probability="1.45"/>
        <route id="52E0-PS13" edges="52E0 52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="21.94"/>
        <route id="52E0-2S7" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7" probability="1.0"/>
        <route id="52E0-PN13" edges="52E0 52E1 52E2 52E3 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="22.08"/>
        <route id="52E0-47W6" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 47W6" probability="1.0"/>
        <route id="52E0-57W5" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 MN12 57W5" probability="1.22"/>
        <route id="52E0-LS12" edges="52E0 52E1 52E2 52E3 52E4 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.21"/>
        <route id="52E0-47W7" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.6"/>
        <route id="52E0-2S9" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9" probability="1.0"/>
        <route id="52E0-45W5" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5" probability="1.0"/>
        <route id="52E0-3N13" edges="52E0 52E1 52E2 52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.42"/>
        <route id="52E0-LS14" edges="52E0 52E1 52E2 52E3 52E4 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="18.54"/>
        <route id="52E0-2S10" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="52E0-45W6" edges="52E0 52E1 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.92"/>
        <route id="52E0-3N14" edges="52E0 52E1 52E2 52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="25.65"/>
        <route id="52E0-2S11" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="52E0-47W3" edges="52E0 52E1 52E2 52E3 52E4 LS7 LS8 LS9 LS10 LS11 47W3" probability="1.0"/>
        <route id="52E0-57W6" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 MN12 57W5 57W6" probability="1.05"/>
        <route id="52E0-2S12" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="52E0-50E7" edges="52E0 52E1 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.51"/>
        <route id="52E0-54E7" edges="52E0 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.54"/>
        <route id="52E0-56E6" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6" probability="1.21"/>
        <route id="52E0-2S13" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="52E0-57E6" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6" probability="1.15"/>
        <route id="52E0-LS1" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 LS1" probability="1.27"/>
        <route id="52E0-56E7" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.49"/>
        <route id="52E0-48E7" edges="52E0 52E1 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.66"/>
        <route id="52E0-2S14" edges="52E0 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="32.96"/>
        <route id="52E0-46E7" edges="52E0 52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.57"/>
        <route id="52E0-58E7" edges="52E0 52E1 52E2 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.48"/>
    </routeDistribution>
    <flow id="52E0" type="car" route="52E0" begin="61200" end="64800" period="exp(0.104156)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W0">
        <route id="53W0-53W1" edges="53W0 53W1" probability="23.83"/>
        <route id="53W0-53W2" edges="53W0 53W1 53W2" probability="11.36"/>
        <route id="53W0-2S8" edges="53W0 2S6 2S7 2S8" probability="1.0"/>
        <route id="53W0-3N9" edges="53W0 53W1 3N9" probability="1.05"/>
        <route id="53W0-53W3" edges="53W0 53W1 53W2 53W3" probability="9.05"/>
        <route id="53W0-2S9" edges="53W0 2S6 2S7 2S8 2S9" probability="1.0"/>
        <route id="53W0-3N10" edges="53W0 53W1 3N9 3N10" probability="1.02"/>
        <route id="53W0-2S10" edges="53W0 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="53W0-LS6" edges="53W0 53W1 53W2 LS6" probability="1.31"/>
        <route id="53W0-53W4" edges="53W0 53W1 53W2 53W3 53W4" probability="6.03"/>
        <route id="53W0-2S11" edges="53W0 2S6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="53W0-LS7" edges="53W0 53W1 53W2 LS6 LS7" probability="1.24"/>
        <route id="53W0-2S12" edges="53W0 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="53W0-LS8" edges="53W0 53W1 53W2 LS6 LS7 LS8" probability="1.13"/>
        <route id="53W0-53W5" edges="53W0 53W1 53W2 53W3 53W4 53W5" probability="7.26"/>
        <route id="53W0-2S13" edges="53W0 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="53W0-PS7" edges="53W0 53W1 53W2 53W3 PS6 PS7" probability="1.0"/>
        <route id="53W0-54E6" edges="53W0 53W1 3N9 54E6" probability="1.0"/>
        <route id="53W0-48E7" edges="53W0 2S6 2S7 2S8 2S9 2S10 48E7" probability="1.33"/>
        <route id="53W0-3N14" edges="53W0 53W1 3N9 3N10 3N11 3N12 3N13 3N14" probability="20.43"/>
        <route id="53W0-2S14" edges="53W0 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="26.26"/>
        <route id="53W0-49W1" edges="53W0 2S6 2S7 2S8 2S9 49W1" probability="1.07"/>
        <route id="53W0-PN10" edges="53W0 53W1 53W2 53W3 PN8 PN9 PN10" probability="1.0"/>
        <route id="53W0-MN10" edges="53W0 53W1 53W2 53W3 53W4 MN9 MN10" probability="1.0"/>
        <route id="53W0-PS9" edges="53W0 53W1 53W2 53W3 PS6 PS7 PS8 PS9" probability="1.0"/>
        <route id="53W0-LS11" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.07"/>
        <route id="53W0-PN11" edges="53W0 53W1 53W2 53W3 PN8 PN9 PN10 PN11" probability="1.0"/>
        <route id="53W0-54E7" edges="53W0 53W1 3N9 54E6 54E7" probability="1.23"/>
        <route id="53W0-46E7" edges="53W0 2S6 2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="1.25"/>
        <route id="53W0-49W2" edges="53W0 2S6 2S7 2S8 2S9 49W1 49W2" probability="1.0"/>
        <route id="53W0-5S6" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6" probability="1.09"/>
        <route id="53W0-MN11" edges="53W0 53W1 53W2 53W3 53W4 MN9 MN10 MN11" probability="1.0"/>
        <route id="53W0-LS12" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.0"/>
        <route id="53W0-53W6" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6" probability="11.96"/>
        <route id="53W0-54E4" edges="53W0 53W1 53W2 53W3 PN8 54E4" probability="1.13"/>
        <route id="53W0-5S7" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7" probability="1.09"/>
        <route id="53W0-LS13" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="53W0-56E7" edges="53W0 53W1 3N9 3N10 3N11 56E6 56E7" probability="1.19"/>
        <route id="53W0-53W7" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 53W7" probability="47.66"/>
        <route id="53W0-PN13" edges="53W0 53W1 53W2 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="17.59"/>
        <route id="53W0-58E6" edges="53W0 53W1 3N9 3N10 3N11 3N12 3N13 58E6" probability="1.03"/>
        <route id="53W0-PS12" edges="53W0 53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="53W0-LS14" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="14.77"/>
        <route id="53W0-50E4" edges="53W0 53W1 53W2 53W3 PS6 PS7 PS8 50E4" probability="1.0"/>
        <route id="53W0-5S9" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9" probability="1.06"/>
        <route id="53W0-58E7" edges="53W0 53W1 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.18"/>
        <route id="53W0-50E6" edges="53W0 53W1 53W2 LS6 LS7 LS8 50E5 50E6" probability="1.0"/>
        <route id="53W0-PS13" edges="53W0 53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="17.48"/>
        <route id="53W0-MN14" edges="53W0 53W1 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="17.34"/>
        <route id="53W0-3N3" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 3N2 3N3" probability="1.15"/>
        <route id="53W0-49W4" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 49W3 49W4" probability="1.01"/>
        <route id="53W0-6N9" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 6N9" probability="1.14"/>
        <route id="53W0-5S10" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="53W0-56E5" edges="53W0 53W1 53W2 53W3 PN8 PN9 PN10 56E4 56E5" probability="1.0"/>
        <route id="53W0-6N10" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10" probability="1.03"/>
        <route id="53W0-LS3" edges="53W0 53W1 3N9 3N10 3N11 3N12 57W2 LS2 LS3" probability="1.0"/>
        <route id="53W0-5S11" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.0"/>
        <route id="53W0-57E5" edges="53W0 53W1 53W2 53W3 PN8 PN9 PN10 PN11 57E4 57E5" probability="1.03"/>
        <route id="53W0-6N12" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="53W0-51W6" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 51W6" probability="1.0"/>
        <route id="53W0-6N13" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13" probability="1.01"/>
        <route id="53W0-5S14" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="20.32"/>
        <route id="53W0-MN6" edges="53W0 53W1 53W2 LS6 LS7 LS8 LS9 49W3 49W4 MN5 MN6" probability="1.02"/>
        <route id="53W0-55W7" edges="53W0 53W1 53W2 53W3 53W4 MN9 MN10 55W5 55W6 55W7" probability="1.39"/>
        <route id="53W0-51W7" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 51W6 51W7" probability="1.2"/>
        <route id="53W0-6N14" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="21.23"/>
        <route id="53W0-57W7" edges="53W0 53W1 53W2 53W3 53W4 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.33"/>
        <route id="53W0-47W7" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.27"/>
        <route id="53W0-57E1" edges="53W0 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 57E1" probability="1.36"/>
        <route id="53W0-45W6" edges="53W0 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.53"/>
    </routeDistribution>
    <flow id="53W0" type="car" route="53W0" begin="61200" end="64800" period="exp(0.0923639)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E0">
        <route id="54E0-54E1" edges="54E0 54E1" probability="37.54"/>
        <route id="54E0-54E2" edges="54E0 54E1 54E2" probability="15.77"/>
        <route id="54E0-6N12" edges="54E0 6N10 6N11 6N12" probability="1.0"/>
        <route id="54E0-6N13" edges="54E0 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="54E0-54E3" edges="54E0 54E1 54E2 54E3" probability="11.26"/>
        <route id="54E0-6N14" edges="54E0 6N10 6N11 6N12 6N13 6N14" probability="21.76"/>
        <route id="54E0-MN10" edges="54E0 54E1 54E2 MN10" probability="1.0"/>
        <route id="54E0-54E4" edges="54E0 54E1 54E2 54E3 54E4" probability="9.59"/>
        <route id="54E0-57W7" edges="54E0 6N10 6N11 6N12 57W7" probability="1.37"/>
        <route id="54E0-MN11" edges="54E0 54E1 54E2 MN10 MN11" probability="1.0"/>
        <route id="54E0-5S8" edges="54E0 54E1 5S5 5S6 5S7 5S8" probability="1.0"/>
        <route id="54E0-PN9" edges="54E0 54E1 54E2 54E3 PN9" probability="1.0"/>
        <route id="54E0-PS5" edges="54E0 54E1 54E2 54E3 PS5" probability="1.0"/>
        <route id="54E0-54E5" edges="54E0 54E1 54E2 54E3 54E4 54E5" probability="9.53"/>
        <route id="54E0-5S9" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9" probability="1.05"/>
        <route id="54E0-PN10" edges="54E0 54E1 54E2 54E3 PN9 PN10" probability="1.0"/>
        <route id="54E0-PS6" edges="54E0 54E1 54E2 54E3 PS5 PS6" probability="1.0"/>
        <route id="54E0-5S10" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="54E0-MN13" edges="54E0 54E1 54E2 MN10 MN11 MN12 MN13" probability="1.33"/>
        <route id="54E0-PS7" edges="54E0 54E1 54E2 54E3 PS5 PS6 PS7" probability="1.0"/>
        <route id="54E0-LS5" edges="54E0 54E1 54E2 54E3 54E4 LS5" probability="1.54"/>
        <route id="54E0-5S11" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.0"/>
        <route id="54E0-MN14" edges="54E0 54E1 54E2 MN10 MN11 MN12 MN13 MN14" probability="17.76"/>
        <route id="54E0-54E6" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6" probability="8.02"/>
        <route id="54E0-5S12" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="54E0-PN12" edges="54E0 54E1 54E2 54E3 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="54E0-LS7" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7" probability="1.27"/>
        <route id="54E0-PS9" edges="54E0 54E1 54E2 54E3 PS5 PS6 PS7 PS8 PS9" probability="1.0"/>
        <route id="54E0-58E2" edges="54E0 6N10 6N11 6N12 6N13 58E1 58E2" probability="1.29"/>
        <route id="54E0-54E7" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="55.87"/>
        <route id="54E0-53W7" edges="54E0 54E1 5S5 53W6 53W7" probability="1.1"/>
        <route id="54E0-PN13" edges="54E0 54E1 54E2 54E3 PN9 PN10 PN11 PN12 PN13" probability="18.03"/>
        <route id="54E0-51W6" edges="54E0 54E1 5S5 5S6 5S7 51W6" probability="1.0"/>
        <route id="54E0-3N11" edges="54E0 54E1 54E2 54E3 54E4 54E5 3N10 3N11" probability="1.06"/>
        <route id="54E0-LS8" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8" probability="1.15"/>
        <route id="54E0-5S14" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="20.82"/>
        <route id="54E0-52E4" edges="54E0 54E1 54E2 54E3 PS5 PS6 52E4" probability="1.05"/>
        <route id="54E0-50E3" edges="54E0 54E1 5S5 5S6 5S7 5S8 50E2 50E3" probability="1.14"/>
        <route id="54E0-LS9" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9" probability="1.08"/>
        <route id="54E0-PS11" edges="54E0 54E1 54E2 54E3 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="54E0-51W7" edges="54E0 54E1 5S5 5S6 5S7 51W6 51W7" probability="1.23"/>
        <route id="54E0-2S5" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5" probability="1.0"/>
        <route id="54E0-53W5" edges="54E0 54E1 54E2 54E3 PS5 53W4 53W5" probability="1.01"/>
        <route id="54E0-51W4" edges="54E0 54E1 54E2 54E3 PS5 PS6 PS7 51W4" probability="1.0"/>
        <route id="54E0-53W3" edges="54E0 54E1 54E2 54E3 54E4 LS5 53W3" probability="1.0"/>
        <route id="54E0-57E4" edges="54E0 54E1 54E2 MN10 MN11 MN12 57E3 57E4" probability="1.02"/>
        <route id="54E0-LS10" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10" probability="1.21"/>
        <route id="54E0-PS12" edges="54E0 54E1 54E2 54E3 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="54E0-3N13" edges="54E0 54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13" probability="1.16"/>
        <route id="54E0-56E5" edges="54E0 54E1 54E2 MN10 MN11 56E3 56E4 56E5" probability="1.0"/>
        <route id="54E0-58E4" edges="54E0 54E1 54E2 MN10 MN11 MN12 MN13 58E3 58E4" probability="1.12"/>
        <route id="54E0-LS11" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.1"/>
        <route id="54E0-49W7" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.18"/>
        <route id="54E0-PS13" edges="54E0 54E1 54E2 54E3 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="17.91"/>
        <route id="54E0-3N14" edges="54E0 54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="20.94"/>
        <route id="54E0-51W3" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 51W3" probability="1.0"/>
        <route id="54E0-LS12" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.0"/>
        <route id="54E0-2S8" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="54E0-MN4" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10 48E2 MN4" probability="1.02"/>
        <route id="54E0-LS13" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="54E0-LS14" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="15.14"/>
        <route id="54E0-3N8" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 52E5 3N8" probability="1.0"/>
        <route id="54E0-2S10" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="54E0-MN2" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 MN2" probability="1.0"/>
        <route id="54E0-52E7" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 52E5 52E6 52E7" probability="1.24"/>
        <route id="54E0-45W6" edges="54E0 54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.57"/>
        <route id="54E0-50E6" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 50E5 50E6" probability="1.0"/>
        <route id="54E0-58E6" edges="54E0 54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 58E6" probability="1.02"/>
        <route id="54E0-2S11" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="54E0-57E7" edges="54E0 54E1 54E2 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.01"/>
        <route id="54E0-50E7" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.23"/>
        <route id="54E0-58E7" edges="54E0 54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.21"/>
        <route id="54E0-2S14" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="26.91"/>
        <route id="54E0-49W1" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 49W1" probability="1.04"/>
        <route id="54E0-46E7" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.28"/>
        <route id="54E0-45W4" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4" probability="1.0"/>
        <route id="54E0-47W2" edges="54E0 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 3N2 47W2" probability="1.01"/>
        <route id="54E0-45W2" edges="54E0 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1 45W2" probability="1.0"/>
    </routeDistribution>
    <flow id="54E0" type="car" route="54E0" begin="61200" end="64800" period="exp(0.10415)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W0">
        <route id="55W0-55W1" edges="55W0 55W1" probability="14.21"/>
        <route id="55W0-55W2" edges="55W0 55W1 55W2" probability="8.51"/>
        <route id="55W0-55W3" edges="55W0 55W1 55W2 55W3" probability="7.02"/>
        <route id="55W0-3N12" edges="55W0 55W1 3N11 3N12" probability="1.0"/>
        <route id="55W0-2S8" edges="55W0 2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="55W0-LS4" edges="55W0 55W1 55W2 LS4" probability="2.3"/>
        <route id="55W0-55W4" edges="55W0 55W1 55W2 55W3 55W4" probability="9.16"/>
        <route id="55W0-3N13" edges="55W0 55W1 3N11 3N12 3N13" probability="1.51"/>
        <route id="55W0-LS5" edges="55W0 55W1 55W2 LS4 LS5" probability="2.0"/>
        <route id="55W0-2S10" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="55W0-52E7" edges="55W0 2S4 2S5 2S6 52E7" probability="1.61"/>
        <route id="55W0-3N14" edges="55W0 55W1 3N11 3N12 3N13 3N14" probability="27.24"/>
        <route id="55W0-LS6" edges="55W0 55W1 55W2 LS4 LS5 LS6" probability="1.75"/>
        <route id="55W0-PN10" edges="55W0 55W1 55W2 55W3 PN10" probability="1.0"/>
        <route id="55W0-55W5" edges="55W0 55W1 55W2 55W3 55W4 55W5" probability="5.81"/>
        <route id="55W0-2S11" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="55W0-PS5" edges="55W0 55W1 55W2 55W3 PS4 PS5" probability="1.29"/>
        <route id="55W0-LS7" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7" probability="1.66"/>
        <route id="55W0-PN11" edges="55W0 55W1 55W2 55W3 PN10 PN11" probability="1.05"/>
        <route id="55W0-PS6" edges="55W0 55W1 55W2 55W3 PS4 PS5 PS6" probability="1.15"/>
        <route id="55W0-MN11" edges="55W0 55W1 55W2 55W3 55W4 MN11" probability="1.24"/>
        <route id="55W0-LS8" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8" probability="1.5"/>
        <route id="55W0-2S13" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="55W0-57E6" edges="55W0 55W1 3N11 3N12 57E6" probability="1.1"/>
        <route id="55W0-PS7" edges="55W0 55W1 55W2 55W3 PS4 PS5 PS6 PS7" probability="1.0"/>
        <route id="55W0-LS9" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.41"/>
        <route id="55W0-MN12" edges="55W0 55W1 55W2 55W3 55W4 MN11 MN12" probability="1.26"/>
        <route id="55W0-48E7" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="1.77"/>
        <route id="55W0-PN13" edges="55W0 55W1 55W2 55W3 PN10 PN11 PN12 PN13" probability="23.45"/>
        <route id="55W0-2S14" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="35.01"/>
        <route id="55W0-5S4" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4" probability="1.54"/>
        <route id="55W0-PS8" edges="55W0 55W1 55W2 55W3 PS4 PS5 PS6 PS7 PS8" probability="1.31"/>
        <route id="55W0-55W6" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6" probability="6.72"/>
        <route id="55W0-57E7" edges="55W0 55W1 3N11 3N12 57E6 57E7" probability="1.12"/>
        <route id="55W0-5S5" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5" probability="1.83"/>
        <route id="55W0-PS9" edges="55W0 55W1 55W2 55W3 PS4 PS5 PS6 PS7 PS8 PS9" probability="1.19"/>
        <route id="55W0-58E7" edges="55W0 55W1 3N11 3N12 3N13 58E6 58E7" probability="1.57"/>
        <route id="55W0-54E6" edges="55W0 55W1 55W2 LS4 54E5 54E6" probability="1.0"/>
        <route id="55W0-55W7" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="82.12"/>
        <route id="55W0-46E7" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="1.67"/>
        <route id="55W0-MN14" edges="55W0 55W1 55W2 55W3 55W4 MN11 MN12 MN13 MN14" probability="23.11"/>
        <route id="55W0-47W1" edges="55W0 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 47W1" probability="1.0"/>
        <route id="55W0-5S6" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6" probability="1.41"/>
        <route id="55W0-PS10" edges="55W0 55W1 55W2 55W3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="55W0-LS12" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.28"/>
        <route id="55W0-5S7" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7" probability="1.45"/>
        <route id="55W0-58E4" edges="55W0 55W1 55W2 55W3 PN10 PN11 PN12 58E4" probability="1.17"/>
        <route id="55W0-LS13" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="55W0-57E5" edges="55W0 55W1 55W2 55W3 PN10 PN11 57E4 57E5" probability="1.03"/>
        <route id="55W0-6N11" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 6N11" probability="1.0"/>
        <route id="55W0-5S8" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8" probability="1.23"/>
        <route id="55W0-LS14" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="19.69"/>
        <route id="55W0-58E3" edges="55W0 55W1 55W2 55W3 55W4 MN11 MN12 MN13 58E3" probability="1.24"/>
        <route id="55W0-50E6" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 50E5 50E6" probability="1.0"/>
        <route id="55W0-PS13" edges="55W0 55W1 55W2 55W3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="23.3"/>
        <route id="55W0-49W4" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4" probability="1.02"/>
        <route id="55W0-5S10" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.05"/>
        <route id="55W0-6N13" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13" probability="1.02"/>
        <route id="55W0-6N14" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 6N14" probability="28.31"/>
        <route id="55W0-52E3" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 52E2 52E3" probability="1.0"/>
        <route id="55W0-5S13" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="55W0-53W7" edges="55W0 55W1 55W2 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.43"/>
        <route id="55W0-57W7" edges="55W0 55W1 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.78"/>
        <route id="55W0-5S14" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="27.08"/>
        <route id="55W0-56E1" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 6N11 56E1" probability="1.35"/>
        <route id="55W0-51W7" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.61"/>
        <route id="55W0-46E2" edges="55W0 55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2" probability="1.12"/>
        <route id="55W0-58E1" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 58E1" probability="2.34"/>
        <route id="55W0-49W7" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.54"/>
        <route id="55W0-58E2" edges="55W0 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 58E1 58E2" probability="1.34"/>
        <route id="55W0-45W6" edges="55W0 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="2.04"/>
    </routeDistribution>
    <flow id="55W0" type="car" route="55W0" begin="61200" end="64800" period="exp(0.115283)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E0">
        <route id="56E0-56E1" edges="56E0 56E1" probability="42.71"/>
        <route id="56E0-56E2" edges="56E0 56E1 56E2" probability="11.53"/>
        <route id="56E0-6N14" edges="56E0 6N12 6N13 6N14" probability="20.17"/>
        <route id="56E0-56E3" edges="56E0 56E1 56E2 56E3" probability="13.8"/>
        <route id="56E0-57W7" edges="56E0 6N12 57W7" probability="1.27"/>
        <route id="56E0-5S4" edges="56E0 56E1 5S3 5S4" probability="1.1"/>
        <route id="56E0-5S5" edges="56E0 56E1 5S3 5S4 5S5" probability="1.3"/>
        <route id="56E0-MN12" edges="56E0 56E1 56E2 MN12" probability="1.0"/>
        <route id="56E0-56E4" edges="56E0 56E1 56E2 56E3 56E4" probability="7.59"/>
        <route id="56E0-5S6" edges="56E0 56E1 5S3 5S4 5S5 5S6" probability="1.04"/>
        <route id="56E0-MN13" edges="56E0 56E1 56E2 MN12 MN13" probability="1.23"/>
        <route id="56E0-58E1" edges="56E0 6N12 6N13 58E1" probability="1.67"/>
        <route id="56E0-56E5" edges="56E0 56E1 56E2 56E3 56E4 56E5" probability="6.2"/>
        <route id="56E0-PN11" edges="56E0 56E1 56E2 56E3 PN11" probability="1.0"/>
        <route id="56E0-MN14" edges="56E0 56E1 56E2 MN12 MN13 MN14" probability="16.47"/>
        <route id="56E0-PS4" edges="56E0 56E1 56E2 56E3 PS3 PS4" probability="1.04"/>
        <route id="56E0-5S8" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8" probability="1.0"/>
        <route id="56E0-PN12" edges="56E0 56E1 56E2 56E3 PN11 PN12" probability="1.0"/>
        <route id="56E0-PS5" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5" probability="1.0"/>
        <route id="56E0-LS3" edges="56E0 56E1 56E2 56E3 56E4 LS3" probability="1.09"/>
        <route id="56E0-PN13" edges="56E0 56E1 56E2 56E3 PN11 PN12 PN13" probability="16.71"/>
        <route id="56E0-56E6" edges="56E0 56E1 56E2 56E3 56E4 56E5 56E6" probability="10.12"/>
        <route id="56E0-PS6" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6" probability="1.0"/>
        <route id="56E0-5S10" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="56E0-PS7" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7" probability="1.0"/>
        <route id="56E0-3N12" edges="56E0 56E1 56E2 56E3 56E4 56E5 3N12" probability="1.0"/>
        <route id="56E0-56E7" edges="56E0 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="50.15"/>
        <route id="56E0-55W7" edges="56E0 56E1 5S3 55W6 55W7" probability="1.32"/>
        <route id="56E0-53W6" edges="56E0 56E1 5S3 5S4 5S5 53W6" probability="1.0"/>
        <route id="56E0-LS6" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6" probability="1.25"/>
        <route id="56E0-PS8" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8" probability="1.0"/>
        <route id="56E0-5S12" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="56E0-LS7" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7" probability="1.18"/>
        <route id="56E0-58E4" edges="56E0 56E1 56E2 56E3 PN11 PN12 58E4" probability="1.1"/>
        <route id="56E0-5S13" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="56E0-53W7" edges="56E0 56E1 5S3 5S4 5S5 53W6 53W7" probability="1.02"/>
        <route id="56E0-3N14" edges="56E0 56E1 56E2 56E3 56E4 56E5 3N12 3N13 3N14" probability="19.41"/>
        <route id="56E0-51W6" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 51W6" probability="1.0"/>
        <route id="56E0-LS8" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8" probability="1.07"/>
        <route id="56E0-5S14" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="19.3"/>
        <route id="56E0-LS9" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.0"/>
        <route id="56E0-PS12" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="56E0-2S6" edges="56E0 56E1 56E2 56E3 56E4 56E5 56E6 2S3 2S4 2S5 2S6" probability="1.0"/>
        <route id="56E0-46E2" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2" probability="1.06"/>
        <route id="56E0-49W7" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.1"/>
        <route id="56E0-PS13" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="16.6"/>
        <route id="56E0-2S7" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 52E5 52E6 2S7" probability="1.0"/>
        <route id="56E0-51W3" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 51W3" probability="1.0"/>
        <route id="56E0-57E7" edges="56E0 56E1 56E2 56E3 PN11 57E4 57E5 57E6 57E7" probability="1.0"/>
        <route id="56E0-2S8" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="56E0-54E7" edges="56E0 56E1 56E2 56E3 PS3 PS4 54E4 54E5 54E6 54E7" probability="1.17"/>
        <route id="56E0-LS13" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="56E0-58E7" edges="56E0 56E1 56E2 56E3 56E4 56E5 3N12 3N13 58E6 58E7" probability="1.12"/>
        <route id="56E0-47W7" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.21"/>
        <route id="56E0-49W5" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5" probability="1.02"/>
        <route id="56E0-47W4" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4" probability="1.0"/>
        <route id="56E0-LS14" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="14.03"/>
        <route id="56E0-2S10" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10" probability="1.0"/>
        <route id="56E0-52E7" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 52E5 52E6 52E7" probability="1.15"/>
        <route id="56E0-45W6" edges="56E0 56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.45"/>
        <route id="56E0-2S11" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="56E0-2S12" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="56E0-50E7" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.14"/>
        <route id="56E0-2S13" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="56E0-48E7" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.26"/>
        <route id="56E0-51W2" edges="56E0 56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 3N6 51W2" probability="1.0"/>
        <route id="56E0-2S14" edges="56E0 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 2S13 2S14" probability="24.95"/>
    </routeDistribution>
    <flow id="56E0" type="car" route="56E0" begin="61200" end="64800" period="exp(0.0961389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E0">
        <route id="57E0-57E1" edges="57E0 57E1" probability="33.17"/>
        <route id="57E0-6N14" edges="57E0 6N13 6N14" probability="11.84"/>
        <route id="57E0-57E2" edges="57E0 57E1 57E2" probability="12.23"/>
        <route id="57E0-5S2" edges="57E0 57E1 5S2" probability="8.73"/>
        <route id="57E0-57E3" edges="57E0 57E1 57E2 57E3" probability="7.96"/>
        <route id="57E0-57E4" edges="57E0 57E1 57E2 57E3 57E4" probability="5.46"/>
        <route id="57E0-5S5" edges="57E0 57E1 5S2 5S3 5S4 5S5" probability="1.13"/>
        <route id="57E0-MN14" edges="57E0 57E1 57E2 MN13 MN14" probability="9.67"/>
        <route id="57E0-57E5" edges="57E0 57E1 57E2 57E3 57E4 57E5" probability="4.78"/>
        <route id="57E0-5S6" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6" probability="1.0"/>
        <route id="57E0-PN13" edges="57E0 57E1 57E2 57E3 PN12 PN13" probability="9.81"/>
        <route id="57E0-PS4" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4" probability="1.0"/>
        <route id="57E0-LS2" edges="57E0 57E1 57E2 57E3 57E4 LS2" probability="6.95"/>
        <route id="57E0-5S8" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8" probability="1.0"/>
        <route id="57E0-57E6" edges="57E0 57E1 57E2 57E3 57E4 57E5 57E6" probability="5.97"/>
        <route id="57E0-LS3" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3" probability="1.0"/>
        <route id="57E0-3N13" edges="57E0 57E1 57E2 57E3 57E4 57E5 3N13" probability="1.0"/>
        <route id="57E0-PS6" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6" probability="1.0"/>
        <route id="57E0-57E7" edges="57E0 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="20.9"/>
        <route id="57E0-LS5" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5" probability="1.0"/>
        <route id="57E0-5S11" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.0"/>
        <route id="57E0-55W7" edges="57E0 57E1 5S2 5S3 55W6 55W7" probability="1.0"/>
        <route id="57E0-3N14" edges="57E0 57E1 57E2 57E3 57E4 57E5 3N13 3N14" probability="11.39"/>
        <route id="57E0-2S2" edges="57E0 57E1 57E2 57E3 57E4 57E5 57E6 2S2" probability="15.51"/>
        <route id="57E0-58E5" edges="57E0 57E1 57E2 57E3 PN12 58E4 58E5" probability="1.08"/>
        <route id="57E0-5S13" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="57E0-5S14" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="11.33"/>
        <route id="57E0-LS9" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.0"/>
        <route id="57E0-58E6" edges="57E0 57E1 57E2 57E3 PN12 58E4 58E5 58E6" probability="1.0"/>
        <route id="57E0-53W5" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 53W4 53W5" probability="1.0"/>
        <route id="57E0-LS10" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10" probability="1.0"/>
        <route id="57E0-PS12" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="57E0-LS11" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.0"/>
        <route id="57E0-58E7" edges="57E0 57E1 57E2 57E3 PN12 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="57E0-56E7" edges="57E0 57E1 57E2 57E3 PS2 56E4 56E5 56E6 56E7" probability="1.0"/>
        <route id="57E0-49W7" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.0"/>
        <route id="57E0-PS13" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="9.74"/>
        <route id="57E0-2S7" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 52E5 52E6 2S7" probability="1.0"/>
        <route id="57E0-54E7" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="57E0-49W3" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3" probability="1.0"/>
        <route id="57E0-LS14" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="8.24"/>
        <route id="57E0-52E7" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 52E5 52E6 52E7" probability="1.0"/>
        <route id="57E0-45W6" edges="57E0 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.0"/>
        <route id="57E0-2S11" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="57E0-2S12" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="57E0-50E7" edges="57E0 57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="57E0-2S14" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 2S13 2S14" probability="14.64"/>
        <route id="57E0-46E7" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.0"/>
        <route id="57E0-3N3" edges="57E0 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 3N2 3N3" probability="1.01"/>
    </routeDistribution>
    <flow id="57E0" type="car" route="57E0" begin="61200" end="64800" period="exp(0.0665389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W0">
        <route id="57W0-57W1" edges="57W0 57W1" probability="26.94"/>
        <route id="57W0-57W2" edges="57W0 57W1 57W2" probability="15.54"/>
        <route id="57W0-57W3" edges="57W0 57W1 57W2 57W3" probability="12.56"/>
        <route id="57W0-2S5" edges="57W0 2S2 2S3 2S4 2S5" probability="1.0"/>
        <route id="57W0-2S6" edges="57W0 2S2 2S3 2S4 2S5 2S6" probability="1.0"/>
        <route id="57W0-3N14" edges="57W0 57W1 3N13 3N14" probability="25.54"/>
        <route id="57W0-56E7" edges="57W0 2S2 56E7" probability="1.48"/>
        <route id="57W0-LS2" edges="57W0 57W1 57W2 LS2" probability="15.57"/>
        <route id="57W0-57W4" edges="57W0 57W1 57W2 57W3 57W4" probability="9.64"/>
        <route id="57W0-2S7" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7" probability="1.0"/>
        <route id="57W0-LS3" edges="57W0 57W1 57W2 LS2 LS3" probability="1.43"/>
        <route id="57W0-2S8" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="57W0-54E7" edges="57W0 2S2 2S3 2S4 54E7" probability="1.53"/>
        <route id="57W0-55W1" edges="57W0 2S2 2S3 55W1" probability="1.06"/>
        <route id="57W0-57W5" edges="57W0 57W1 57W2 57W3 57W4 57W5" probability="10.81"/>
        <route id="57W0-2S9" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9" probability="1.0"/>
        <route id="57W0-LS5" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5" probability="1.88"/>
        <route id="57W0-2S10" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="57W0-PN13" edges="57W0 57W1 57W2 57W3 PN12 PN13" probability="21.99"/>
        <route id="57W0-58E6" edges="57W0 57W1 3N13 58E6" probability="1.03"/>
        <route id="57W0-52E7" edges="57W0 2S2 2S3 2S4 2S5 2S6 52E7" probability="1.51"/>
        <route id="57W0-LS6" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6" probability="1.64"/>
        <route id="57W0-56E5" edges="57W0 57W1 57W2 LS2 56E5" probability="1.0"/>
        <route id="57W0-PS5" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5" probability="1.21"/>
        <route id="57W0-LS7" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7" probability="1.55"/>
        <route id="57W0-58E7" edges="57W0 57W1 3N13 58E6 58E7" probability="1.47"/>
        <route id="57W0-2S12" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="57W0-MN14" edges="57W0 57W1 57W2 57W3 57W4 MN13 MN14" probability="21.67"/>
        <route id="57W0-57W6" edges="57W0 57W1 57W2 57W3 57W4 57W5 57W6" probability="14.12"/>
        <route id="57W0-PS6" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6" probability="1.08"/>
        <route id="57W0-LS8" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8" probability="1.41"/>
        <route id="57W0-2S13" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="57W0-3N12" edges="57W0 57W1 57W2 LS2 56E5 3N12" probability="1.0"/>
        <route id="57W0-5S3" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3" probability="1.76"/>
        <route id="57W0-PS7" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7" probability="1.0"/>
        <route id="57W0-LS9" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.32"/>
        <route id="57W0-57W7" edges="57W0 57W1 57W2 57W3 57W4 57W5 57W6 57W7" probability="74.12"/>
        <route id="57W0-48E7" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.66"/>
        <route id="57W0-53W3" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 53W3" probability="1.0"/>
        <route id="57W0-2S14" edges="57W0 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="32.82"/>
        <route id="57W0-LS10" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10" probability="1.48"/>
        <route id="57W0-5S5" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5" probability="1.71"/>
        <route id="57W0-PS9" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9" probability="1.12"/>
        <route id="57W0-LS11" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.34"/>
        <route id="57W0-54E6" edges="57W0 57W1 57W2 LS2 LS3 LS4 54E5 54E6" probability="1.0"/>
        <route id="57W0-46E7" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.57"/>
        <route id="57W0-5S6" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6" probability="1.33"/>
        <route id="57W0-PS10" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="57W0-LS12" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.2"/>
        <route id="57W0-5S7" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7" probability="1.36"/>
        <route id="57W0-6N14" edges="57W0 57W1 57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="26.54"/>
        <route id="57W0-52E6" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 52E5 52E6" probability="1.0"/>
        <route id="57W0-LS14" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="18.47"/>
        <route id="57W0-PN9" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 53W3 PN8 PN9" probability="1.0"/>
        <route id="57W0-5S9" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9" probability="1.29"/>
        <route id="57W0-PS13" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="21.85"/>
        <route id="57W0-47W3" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3" probability="1.0"/>
        <route id="57W0-5S10" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="57W0-54E3" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 54E2 54E3" probability="1.01"/>
        <route id="57W0-55W7" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 55W6 55W7" probability="1.73"/>
        <route id="57W0-5S13" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="57W0-53W7" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.34"/>
        <route id="57W0-5S14" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="25.39"/>
        <route id="57W0-58E2" edges="57W0 57W1 57W2 57W3 57W4 57W5 57W6 6N13 58E1 58E2" probability="1.3"/>
        <route id="57W0-51W7" edges="57W0 57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.51"/>
        <route id="57W0-49W6" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6" probability="1.0"/>
        <route id="57W0-49W7" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.45"/>
        <route id="57W0-47W6" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6" probability="1.0"/>
        <route id="57W0-47W7" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.59"/>
        <route id="57W0-45W5" edges="57W0 57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5" probability="1.0"/>
        <route id="57W0-45W6" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.91"/>
        <route id="57W0-6N1" edges="57W0 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 6N1" probability="2.64"/>
    </routeDistribution>
    <flow id="57W0" type="car" route="57W0" begin="61200" end="64800" period="exp(0.123742)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E0">
        <route id="58E0-58E1" edges="58E0 58E1" probability="47.88"/>
        <route id="58E0-58E2" edges="58E0 58E1 58E2" probability="20.29"/>
        <route id="58E0-5S1" edges="58E0 58E1 5S1" probability="37.13"/>
        <route id="58E0-58E3" edges="58E0 58E1 58E2 58E3" probability="11.33"/>
        <route id="58E0-5S2" edges="58E0 58E1 5S1 5S2" probability="9.61"/>
        <route id="58E0-58E4" edges="58E0 58E1 58E2 58E3 58E4" probability="9.12"/>
        <route id="58E0-5S3" edges="58E0 58E1 5S1 5S2 5S3" probability="1.0"/>
        <route id="58E0-MN14" edges="58E0 58E1 58E2 MN14" probability="10.64"/>
        <route id="58E0-5S4" edges="58E0 58E1 5S1 5S2 5S3 5S4" probability="1.0"/>
        <route id="58E0-PS1" edges="58E0 58E1 58E2 58E3 PS1" probability="16.59"/>
        <route id="58E0-58E5" edges="58E0 58E1 58E2 58E3 58E4 58E5" probability="9.24"/>
        <route id="58E0-5S5" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5" probability="1.0"/>
        <route id="58E0-PN13" edges="58E0 58E1 58E2 58E3 PN13" probability="10.8"/>
        <route id="58E0-57E2" edges="58E0 58E1 5S1 57E2" probability="1.04"/>
        <route id="58E0-PS2" edges="58E0 58E1 58E2 58E3 PS1 PS2" probability="8.39"/>
        <route id="58E0-56E2" edges="58E0 58E1 5S1 5S2 56E2" probability="1.0"/>
        <route id="58E0-PS3" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3" probability="1.0"/>
        <route id="58E0-5S7" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7" probability="1.0"/>
        <route id="58E0-58E6" edges="58E0 58E1 58E2 58E3 58E4 58E5 58E6" probability="7.52"/>
        <route id="58E0-PS4" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4" probability="1.0"/>
        <route id="58E0-5S8" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8" probability="1.0"/>
        <route id="58E0-56E3" edges="58E0 58E1 5S1 5S2 56E2 56E3" probability="1.0"/>
        <route id="58E0-PS5" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5" probability="1.0"/>
        <route id="58E0-LS3" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3" probability="1.0"/>
        <route id="58E0-58E7" edges="58E0 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="32.14"/>
        <route id="58E0-57W7" edges="58E0 58E1 5S1 57W6 57W7" probability="1.0"/>
        <route id="58E0-3N14" edges="58E0 58E1 58E2 58E3 58E4 58E5 3N14" probability="12.55"/>
        <route id="58E0-LS4" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4" probability="1.06"/>
        <route id="58E0-54E3" edges="58E0 58E1 5S1 5S2 5S3 5S4 54E2 54E3" probability="1.0"/>
        <route id="58E0-PS7" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7" probability="1.0"/>
        <route id="58E0-5S11" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.0"/>
        <route id="58E0-55W7" edges="58E0 58E1 5S1 5S2 5S3 55W6 55W7" probability="1.0"/>
        <route id="58E0-2S1" edges="58E0 58E1 58E2 58E3 58E4 58E5 58E6 2S1" probability="10.09"/>
        <route id="58E0-57E5" edges="58E0 58E1 5S1 57E2 57E3 57E4 57E5" probability="1.0"/>
        <route id="58E0-LS6" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6" probability="1.0"/>
        <route id="58E0-PS8" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8" probability="1.0"/>
        <route id="58E0-5S12" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="58E0-2S2" edges="58E0 58E1 58E2 58E3 58E4 58E5 58E6 2S1 2S2" probability="17.08"/>
        <route id="58E0-LS7" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7" probability="1.0"/>
        <route id="58E0-5S13" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="58E0-53W7" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 53W6 53W7" probability="1.0"/>
        <route id="58E0-2S3" edges="58E0 58E1 5S1 5S2 56E2 56E3 56E4 56E5 56E6 2S3" probability="1.0"/>
        <route id="58E0-LS8" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8" probability="1.0"/>
        <route id="58E0-PS10" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="58E0-5S14" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="12.47"/>
        <route id="58E0-2S4" edges="58E0 58E1 5S1 5S2 56E2 56E3 56E4 56E5 56E6 2S3 2S4" probability="1.0"/>
        <route id="58E0-54E5" edges="58E0 58E1 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5" probability="1.0"/>
        <route id="58E0-PS11" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="58E0-51W7" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 51W6 51W7" probability="1.0"/>
        <route id="58E0-2S5" edges="58E0 58E1 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 2S5" probability="1.0"/>
        <route id="58E0-53W3" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 53W3" probability="1.0"/>
        <route id="58E0-LS10" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10" probability="1.0"/>
        <route id="58E0-PS12" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="58E0-2S6" edges="58E0 58E1 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 2S5 2S6" probability="1.0"/>
        <route id="58E0-LS11" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.0"/>
        <route id="58E0-56E7" edges="58E0 58E1 5S1 5S2 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.0"/>
        <route id="58E0-57W1" edges="58E0 58E1 58E2 58E3 58E4 58E5 58E6 2S1 57W1" probability="1.0"/>
        <route id="58E0-49W7" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.0"/>
        <route id="58E0-PS13" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="10.73"/>
        <route id="58E0-2S7" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 2S7" probability="1.0"/>
        <route id="58E0-LS12" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.0"/>
        <route id="58E0-2S8" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="58E0-54E7" edges="58E0 58E1 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="58E0-47W7" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.0"/>
        <route id="58E0-LS14" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="9.07"/>
        <route id="58E0-2S10" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10" probability="1.0"/>
        <route id="58E0-48E5" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5" probability="1.0"/>
        <route id="58E0-45W6" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.0"/>
        <route id="58E0-47W3" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3" probability="1.0"/>
        <route id="58E0-2S12" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="58E0-50E7" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="58E0-2S13" edges="58E0 58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="58E0-48E7" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.0"/>
        <route id="58E0-2S14" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 2S13 2S14" probability="16.12"/>
        <route id="58E0-45W3" edges="58E0 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3" probability="1.0"/>
        <route id="58E0-46E7" edges="58E0 58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.0"/>
    </routeDistribution>
    <flow id="58E0" type="car" route="58E0" begin="61200" end="64800" period="exp(0.104136)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N1">
        <route id="6N1-6N4" edges="6N1 6N2 6N3 6N4" probability="1.0"/>
        <route id="6N1-6N5" edges="6N1 6N2 6N3 6N4 6N5" probability="1.08"/>
        <route id="6N1-6N6" edges="6N1 6N2 6N3 6N4 6N5 6N6" probability="1.0"/>
        <route id="6N1-47W7" edges="6N1 6N2 47W7" probability="1.0"/>
        <route id="6N1-6N7" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7" probability="1.0"/>
        <route id="6N1-49W7" edges="6N1 6N2 6N3 6N4 49W7" probability="1.0"/>
        <route id="6N1-6N10" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10" probability="1.0"/>
        <route id="6N1-51W7" edges="6N1 6N2 6N3 6N4 6N5 6N6 51W7" probability="1.0"/>
        <route id="6N1-46E3" edges="6N1 46E1 46E2 46E3" probability="1.0"/>
        <route id="6N1-6N12" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="6N1-53W7" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 53W7" probability="1.0"/>
        <route id="6N1-6N13" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.0"/>
        <route id="6N1-55W7" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 55W7" probability="1.0"/>
        <route id="6N1-6N14" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="11.48"/>
        <route id="6N1-48E7" edges="6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.0"/>
        <route id="6N1-3N5" edges="6N1 6N2 6N3 48E1 48E2 48E3 48E4 48E5 3N4 3N5" probability="1.0"/>
        <route id="6N1-2S14" edges="6N1 46E1 46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="1.0"/>
        <route id="6N1-50E7" edges="6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="6N1-52E6" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6" probability="1.0"/>
        <route id="6N1-52E7" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="6N1-MN14" edges="6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.0"/>
        <route id="6N1-54E6" edges="6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6" probability="1.0"/>
        <route id="6N1-58E6" edges="6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6" probability="1.0"/>
        <route id="6N1-58E7" edges="6N1 6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.0"/>
    </routeDistribution>
    <flow id="6N1" type="car" route="6N1" begin="61200" end="64800" period="exp(0.0096)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N2">
        <route id="6N2-6N8" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8" probability="1.0"/>
        <route id="6N2-49W7" edges="6N2 6N3 6N4 49W7" probability="1.0"/>
        <route id="6N2-6N9" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9" probability="1.05"/>
        <route id="6N2-51W7" edges="6N2 6N3 6N4 6N5 6N6 51W7" probability="1.0"/>
        <route id="6N2-53W7" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 53W7" probability="1.0"/>
        <route id="6N2-55W7" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 55W7" probability="1.0"/>
        <route id="6N2-6N14" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="13.73"/>
        <route id="6N2-57W7" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.0"/>
        <route id="6N2-57E1" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1" probability="1.26"/>
        <route id="6N2-56E2" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="1.0"/>
        <route id="6N2-58E1" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1" probability="1.45"/>
        <route id="6N2-48E6" edges="6N2 6N3 48E1 48E2 48E3 48E4 48E5 48E6" probability="1.0"/>
        <route id="6N2-57E3" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3" probability="1.08"/>
        <route id="6N2-52E7" edges="6N2 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="6N2-57E5" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5" probability="1.0"/>
        <route id="6N2-2S14" edges="6N2 6N3 48E1 48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="1.0"/>
        <route id="6N2-PN13" edges="6N2 6N3 6N4 6N5 50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.0"/>
        <route id="6N2-3N12" edges="6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="6N2-57E7" edges="6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.0"/>
        <route id="6N2-58E7" edges="6N2 6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="6N2-3N14" edges="6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.0"/>
    </routeDistribution>
    <flow id="6N2" type="car" route="6N2" begin="61200" end="64800" period="exp(0.00960278)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N3">
        <route id="6N3-6N6" edges="6N3 6N4 6N5 6N6" probability="1.0"/>
        <route id="6N3-6N7" edges="6N3 6N4 6N5 6N6 6N7" probability="1.0"/>
        <route id="6N3-6N8" edges="6N3 6N4 6N5 6N6 6N7 6N8" probability="1.0"/>
        <route id="6N3-49W7" edges="6N3 6N4 49W7" probability="1.0"/>
        <route id="6N3-51W7" edges="6N3 6N4 6N5 6N6 51W7" probability="1.0"/>
        <route id="6N3-6N11" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="6N3-50E1" edges="6N3 6N4 6N5 50E1" probability="1.0"/>
        <route id="6N3-6N12" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="6N3-48E3" edges="6N3 48E1 48E2 48E3" probability="1.0"/>
        <route id="6N3-55W7" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 55W7" probability="1.0"/>
        <route id="6N3-6N14" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="10.6"/>
        <route id="6N3-57W7" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.0"/>
        <route id="6N3-57E1" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1" probability="1.09"/>
        <route id="6N3-48E7" edges="6N3 48E1 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.0"/>
        <route id="6N3-57E3" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3" probability="1.0"/>
        <route id="6N3-LS14" edges="6N3 48E1 48E2 48E3 48E4 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="6N3-50E7" edges="6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="6N3-LS5" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 LS5" probability="1.0"/>
        <route id="6N3-MN14" edges="6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.0"/>
        <route id="6N3-54E7" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="6N3-PN13" edges="6N3 6N4 6N5 50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.0"/>
        <route id="6N3-56E7" edges="6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.0"/>
        <route id="6N3-58E7" edges="6N3 48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="6N3-3N14" edges="6N3 6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.0"/>
    </routeDistribution>
    <flow id="6N3" type="car" route="6N3" begin="61200" end="64800" period="exp(0.00935833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N4">
        <route id="6N4-6N11" edges="6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="6N4-53W7" edges="6N4 6N5 6N6 6N7 6N8 53W7" probability="1.17"/>
        <route id="6N4-6N14" edges="6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="17.88"/>
        <route id="6N4-57W7" edges="6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.17"/>
        <route id="6N4-56E1" edges="6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1" probability="1.42"/>
        <route id="6N4-48E2" edges="6N4 6N5 50E1 5S9 5S10 48E2" probability="1.27"/>
        <route id="6N4-58E2" edges="6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="1.53"/>
        <route id="6N4-PS13" edges="6N4 6N5 50E1 50E2 50E3 PS9 PS10 PS11 PS12 PS13" probability="1.12"/>
        <route id="6N4-52E7" edges="6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.16"/>
        <route id="6N4-MN14" edges="6N4 6N5 50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.16"/>
        <route id="6N4-LS14" edges="6N4 6N5 50E1 50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.08"/>
        <route id="6N4-54E7" edges="6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.22"/>
        <route id="6N4-57E7" edges="6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.18"/>
        <route id="6N4-58E7" edges="6N4 6N5 50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.07"/>
        <route id="6N4-3N14" edges="6N4 6N5 50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.16"/>
    </routeDistribution>
    <flow id="6N4" type="car" route="6N4" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N5">
        <route id="6N5-6N8" edges="6N5 6N6 6N7 6N8" probability="1.07"/>
        <route id="6N5-6N9" edges="6N5 6N6 6N7 6N8 6N9" probability="1.19"/>
        <route id="6N5-6N10" edges="6N5 6N6 6N7 6N8 6N9 6N10" probability="1.07"/>
        <route id="6N5-51W7" edges="6N5 6N6 51W7" probability="1.05"/>
        <route id="6N5-6N11" edges="6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="6N5-55W7" edges="6N5 6N6 6N7 6N8 6N9 6N10 55W7" probability="1.08"/>
        <route id="6N5-6N14" edges="6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="16.22"/>
        <route id="6N5-58E2" edges="6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="1.38"/>
        <route id="6N5-54E5" edges="6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5" probability="1.09"/>
        <route id="6N5-LS8" edges="6N5 6N6 6N7 52E1 52E2 52E3 52E4 LS7 LS8" probability="1.0"/>
        <route id="6N5-52E7" edges="6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.06"/>
        <route id="6N5-54E7" edges="6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.11"/>
        <route id="6N5-PN13" edges="6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 PN9 PN10 PN11 PN12 PN13" probability="1.03"/>
        <route id="6N5-56E7" edges="6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.14"/>
        <route id="6N5-2S13" edges="6N5 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="6N5-57E7" edges="6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.07"/>
        <route id="6N5-2S14" edges="6N5 50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.02"/>
        <route id="6N5-58E7" edges="6N5 50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.01"/>
    </routeDistribution>
    <flow id="6N5" type="car" route="6N5" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N6">
        <route id="6N6-6N11" edges="6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="6N6-53W7" edges="6N6 6N7 6N8 53W7" probability="1.12"/>
        <route id="6N6-6N13" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13" probability="1.02"/>
        <route id="6N6-6N14" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="17.13"/>
        <route id="6N6-57W7" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.12"/>
        <route id="6N6-56E2" edges="6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="1.0"/>
        <route id="6N6-58E1" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1" probability="1.73"/>
        <route id="6N6-58E3" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3" probability="1.35"/>
        <route id="6N6-56E5" edges="6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5" probability="1.0"/>
        <route id="6N6-52E7" edges="6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.12"/>
        <route id="6N6-58E5" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5" probability="1.36"/>
        <route id="6N6-PS13" edges="6N6 6N7 52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.07"/>
        <route id="6N6-56E7" edges="6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.21"/>
        <route id="6N6-57E7" edges="6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.13"/>
        <route id="6N6-48E7" edges="6N6 6N7 52E1 52E2 52E3 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.16"/>
        <route id="6N6-2S14" edges="6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.08"/>
    </routeDistribution>
    <flow id="6N6" type="car" route="6N6" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N7">
        <route id="6N7-6N10" edges="6N7 6N8 6N9 6N10" probability="1.13"/>
        <route id="6N7-6N12" edges="6N7 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="6N7-55W7" edges="6N7 6N8 6N9 6N10 55W7" probability="1.14"/>
        <route id="6N7-6N14" edges="6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="16.8"/>
        <route id="6N7-57W7" edges="6N7 6N8 6N9 6N10 6N11 6N12 57W7" probability="1.11"/>
        <route id="6N7-54E2" edges="6N7 6N8 6N9 54E1 54E2" probability="1.23"/>
        <route id="6N7-58E3" edges="6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3" probability="1.34"/>
        <route id="6N7-56E5" edges="6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5" probability="1.0"/>
        <route id="6N7-52E7" edges="6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.11"/>
        <route id="6N7-MN14" edges="6N7 6N8 6N9 54E1 54E2 MN10 MN11 MN12 MN13 MN14" probability="1.1"/>
        <route id="6N7-54E7" edges="6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.16"/>
        <route id="6N7-PS13" edges="6N7 52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.07"/>
        <route id="6N7-56E7" edges="6N7 6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.2"/>
        <route id="6N7-57E7" edges="6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.13"/>
        <route id="6N7-58E7" edges="6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="1.02"/>
        <route id="6N7-2S2" edges="6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 2S2" probability="1.62"/>
    </routeDistribution>
    <flow id="6N7" type="car" route="6N7" begin="61200" end="64800" period="exp(0.00948889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N8">
        <route id="6N8-6N13" edges="6N8 6N9 6N10 6N11 6N12 6N13" probability="1.28"/>
        <route id="6N8-55W7" edges="6N8 6N9 6N10 55W7" probability="1.44"/>
        <route id="6N8-6N14" edges="6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="21.08"/>
        <route id="6N8-57E1" edges="6N8 6N9 6N10 6N11 6N12 57E1" probability="1.89"/>
        <route id="6N8-5S8" edges="6N8 6N9 54E1 5S5 5S6 5S7 5S8" probability="1.35"/>
        <route id="6N8-56E5" edges="6N8 6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5" probability="1.15"/>
        <route id="6N8-54E7" edges="6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.48"/>
        <route id="6N8-58E7" edges="6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="1.3"/>
        <route id="6N8-3N14" edges="6N8 6N9 54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.4"/>
        <route id="6N8-2S14" edges="6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.36"/>
    </routeDistribution>
    <flow id="6N8" type="car" route="6N8" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N9">
        <route id="6N9-6N13" edges="6N9 6N10 6N11 6N12 6N13" probability="1.13"/>
        <route id="6N9-6N14" edges="6N9 6N10 6N11 6N12 6N13 6N14" probability="19.28"/>
        <route id="6N9-57W7" edges="6N9 6N10 6N11 6N12 57W7" probability="1.24"/>
        <route id="6N9-54E3" edges="6N9 54E1 54E2 54E3" probability="1.22"/>
        <route id="6N9-58E3" edges="6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3" probability="1.5"/>
        <route id="6N9-LS5" edges="6N9 54E1 54E2 54E3 54E4 LS5" probability="1.28"/>
        <route id="6N9-56E5" edges="6N9 6N10 6N11 56E1 56E2 56E3 56E4 56E5" probability="1.01"/>
        <route id="6N9-MN14" edges="6N9 54E1 54E2 MN10 MN11 MN12 MN13 MN14" probability="1.23"/>
        <route id="6N9-54E7" edges="6N9 54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.3"/>
        <route id="6N9-LS8" edges="6N9 54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8" probability="1.16"/>
        <route id="6N9-5S14" edges="6N9 54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.25"/>
        <route id="6N9-57E7" edges="6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.26"/>
        <route id="6N9-58E7" edges="6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="1.14"/>
        <route id="6N9-2S12" edges="6N9 54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
    </routeDistribution>
    <flow id="6N9" type="car" route="6N9" begin="61200" end="64800" period="exp(0.00972222)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N10">
        <route id="6N10-6N14" edges="6N10 6N11 6N12 6N13 6N14" probability="23.2"/>
        <route id="6N10-57W7" edges="6N10 6N11 6N12 57W7" probability="1.59"/>
        <route id="6N10-57E4" edges="6N10 6N11 6N12 57E1 57E2 57E3 57E4" probability="1.55"/>
        <route id="6N10-58E4" edges="6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4" probability="1.81"/>
        <route id="6N10-MN14" edges="6N10 6N11 56E1 56E2 MN12 MN13 MN14" probability="1.58"/>
        <route id="6N10-PN13" edges="6N10 6N11 56E1 56E2 56E3 PN11 PN12 PN13" probability="1.55"/>
        <route id="6N10-3N14" edges="6N10 6N11 56E1 56E2 56E3 56E4 56E5 3N12 3N13 3N14" probability="1.58"/>
    </routeDistribution>
    <flow id="6N10" type="car" route="6N10" begin="61200" end="64800" period="exp(0.00912778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N11">
        <route id="6N11-6N14" edges="6N11 6N12 6N13 6N14" probability="25.21"/>
        <route id="6N11-57W7" edges="6N11 6N12 57W7" probability="1.62"/>
        <route id="6N11-58E3" edges="6N11 6N12 6N13 58E1 58E2 58E3" probability="1.97"/>
        <route id="6N11-56E5" edges="6N11 56E1 56E2 56E3 56E4 56E5" probability="1.32"/>
        <route id="6N11-56E7" edges="6N11 56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.76"/>
        <route id="6N11-57E7" edges="6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.65"/>
        <route id="6N11-58E7" edges="6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="1.5"/>
    </routeDistribution>
    <flow id="6N11" type="car" route="6N11" begin="61200" end="64800" period="exp(0.00973056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N12">
        <route id="6N12-6N14" edges="6N12 6N13 6N14" probability="30.58"/>
        <route id="6N12-57E6" edges="6N12 57E1 57E2 57E3 57E4 57E5 57E6" probability="1.97"/>
        <route id="6N12-5S13" edges="6N12 57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.42"/>
        <route id="6N12-2S14" edges="6N12 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.77"/>
        <route id="6N12-46E7" edges="6N12 57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.87"/>
    </routeDistribution>
    <flow id="6N12" type="car" route="6N12" begin="61200" end="64800" period="exp(0.0104472)" departLane="best" departSpeed="max"/>
    <routeDistribution id="6N13">
        <route id="6N13-58E7" edges="6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="14.83"/>
        <route id="6N13-LS13" edges="6N13 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="6.82"/>
        <route id="6N13-2S14" edges="6N13 58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 2S13 2S14" probability="15.54"/>
    </routeDistribution>
    <flow id="6N13" type="car" route="6N13" begin="61200" end="64800" period="exp(0.0103306)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S1">
        <route id="5S1-5S4" edges="5S1 5S2 5S3 5S4" probability="1.0"/>
        <route id="5S1-5S6" edges="5S1 5S2 5S3 5S4 5S5 5S6" probability="1.0"/>
        <route id="5S1-57W6" edges="5S1 57W6" probability="1.0"/>
        <route id="5S1-5S8" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8" probability="1.0"/>
        <route id="5S1-57W7" edges="5S1 57W6 57W7" probability="1.0"/>
        <route id="5S1-54E3" edges="5S1 5S2 5S3 5S4 54E2 54E3" probability="1.0"/>
        <route id="5S1-5S11" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.0"/>
        <route id="5S1-55W7" edges="5S1 5S2 5S3 55W6 55W7" probability="1.0"/>
        <route id="5S1-5S12" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="5S1-52E3" edges="5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3" probability="1.0"/>
        <route id="5S1-5S13" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="5S1-53W7" edges="5S1 5S2 5S3 5S4 5S5 53W6 53W7" probability="1.0"/>
        <route id="5S1-5S14" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="11.15"/>
        <route id="5S1-LS3" edges="5S1 5S2 56E2 56E3 56E4 LS3" probability="1.0"/>
        <route id="5S1-51W7" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 51W6 51W7" probability="1.0"/>
        <route id="5S1-49W6" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6" probability="1.0"/>
        <route id="5S1-57E7" edges="5S1 57E2 57E3 57E4 57E5 57E6 57E7" probability="1.0"/>
        <route id="5S1-56E7" edges="5S1 5S2 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.0"/>
        <route id="5S1-49W7" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.0"/>
        <route id="5S1-54E7" edges="5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="5S1-47W7" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.0"/>
        <route id="5S1-46E4" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4" probability="1.0"/>
        <route id="5S1-52E7" edges="5S1 5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="5S1-50E7" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="5S1-LS14" edges="5S1 5S2 5S3 5S4 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="5S1-46E7" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 46E6 46E7" probability="1.0"/>
        <route id="5S1-2S14" edges="5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.0"/>
    </routeDistribution>
    <flow id="5S1" type="car" route="5S1" begin="61200" end="64800" period="exp(0.0103194)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S2">
        <route id="5S2-5S8" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8" probability="1.05"/>
        <route id="5S2-5S10" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="5S2-5S11" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.0"/>
        <route id="5S2-55W7" edges="5S2 5S3 55W6 55W7" probability="1.19"/>
        <route id="5S2-53W7" edges="5S2 5S3 5S4 5S5 53W6 53W7" probability="1.1"/>
        <route id="5S2-6N11" edges="5S2 5S3 55W6 6N11" probability="1.0"/>
        <route id="5S2-5S14" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="17.39"/>
        <route id="5S2-PN13" edges="5S2 56E2 56E3 PN11 PN12 PN13" probability="1.06"/>
        <route id="5S2-49W6" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6" probability="1.0"/>
        <route id="5S2-50E4" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4" probability="1.0"/>
        <route id="5S2-56E7" edges="5S2 56E2 56E3 56E4 56E5 56E6 56E7" probability="1.18"/>
        <route id="5S2-6N14" edges="5S2 5S3 55W6 6N11 6N12 6N13 6N14" probability="1.03"/>
        <route id="5S2-47W7" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.12"/>
        <route id="5S2-52E7" edges="5S2 5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.09"/>
        <route id="5S2-45W6" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.31"/>
        <route id="5S2-6N1" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 6N1" probability="1.81"/>
        <route id="5S2-48E7" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.13"/>
        <route id="5S2-46E7" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 46E6 46E7" probability="1.11"/>
        <route id="5S2-2S14" edges="5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.05"/>
    </routeDistribution>
    <flow id="5S2" type="car" route="5S2" begin="61200" end="64800" period="exp(0.01045)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S3">
        <route id="5S3-5S6" edges="5S3 5S4 5S5 5S6" probability="1.29"/>
        <route id="5S3-5S11" edges="5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.1"/>
        <route id="5S3-55W7" edges="5S3 55W6 55W7" probability="1.23"/>
        <route id="5S3-5S12" edges="5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="5S3-MN10" edges="5S3 5S4 54E2 MN10" probability="1.0"/>
        <route id="5S3-5S13" edges="5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="5S3-5S14" edges="5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="17.82"/>
        <route id="5S3-51W7" edges="5S3 5S4 5S5 5S6 5S7 51W6 51W7" probability="1.19"/>
        <route id="5S3-PN7" edges="5S3 5S4 5S5 5S6 52E2 52E3 PN7" probability="1.1"/>
        <route id="5S3-49W7" edges="5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.16"/>
        <route id="5S3-6N14" edges="5S3 55W6 6N11 6N12 6N13 6N14" probability="1.13"/>
        <route id="5S3-LS7" edges="5S3 5S4 54E2 54E3 54E4 LS5 LS6 LS7" probability="1.14"/>
        <route id="5S3-54E7" edges="5S3 5S4 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.26"/>
        <route id="5S3-PN13" edges="5S3 5S4 54E2 54E3 PN9 PN10 PN11 PN12 PN13" probability="1.17"/>
        <route id="5S3-47W7" edges="5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.23"/>
        <route id="5S3-52E7" edges="5S3 5S4 5S5 5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.2"/>
    </routeDistribution>
    <flow id="5S3" type="car" route="5S3" begin="61200" end="64800" period="exp(0.00972778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S4">
        <route id="5S4-5S13" edges="5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.04"/>
        <route id="5S4-5S14" edges="5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="18.66"/>
        <route id="5S4-49W6" edges="5S4 5S5 5S6 5S7 5S8 5S9 49W6" probability="1.22"/>
        <route id="5S4-49W7" edges="5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.3"/>
        <route id="5S4-54E7" edges="5S4 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.4"/>
        <route id="5S4-PN6" edges="5S4 5S5 5S6 5S7 5S8 50E2 50E3 PN5 PN6" probability="1.25"/>
        <route id="5S4-52E7" edges="5S4 5S5 5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.34"/>
        <route id="5S4-6N14" edges="5S4 5S5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.26"/>
        <route id="5S4-45W6" edges="5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.4"/>
        <route id="5S4-3N14" edges="5S4 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.33"/>
        <route id="5S4-46E7" edges="5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 46E6 46E7" probability="1.37"/>
        <route id="5S4-2S14" edges="5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.29"/>
    </routeDistribution>
    <flow id="5S4" type="car" route="5S4" begin="61200" end="64800" period="exp(0.00912778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S5">
        <route id="5S5-5S9" edges="5S5 5S6 5S7 5S8 5S9" probability="1.32"/>
        <route id="5S5-5S10" edges="5S5 5S6 5S7 5S8 5S9 5S10" probability="1.11"/>
        <route id="5S5-5S11" edges="5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.17"/>
        <route id="5S5-5S14" edges="5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="18.83"/>
        <route id="5S5-49W7" edges="5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.23"/>
        <route id="5S5-52E7" edges="5S5 5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.27"/>
        <route id="5S5-6N14" edges="5S5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.2"/>
        <route id="5S5-45W6" edges="5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.42"/>
        <route id="5S5-MN14" edges="5S5 5S6 52E2 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.26"/>
        <route id="5S5-46E5" edges="5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5" probability="1.11"/>
        <route id="5S5-50E7" edges="5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.28"/>
        <route id="5S5-PN13" edges="5S5 5S6 52E2 52E3 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.23"/>
        <route id="5S5-48E7" edges="5S5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.31"/>
        <route id="5S5-46E7" edges="5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3 46E4 46E5 46E6 46E7" probability="1.3"/>
    </routeDistribution>
    <flow id="5S5" type="car" route="5S5" begin="61200" end="64800" period="exp(0.00973333)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S6">
        <route id="5S6-5S14" edges="5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="20.44"/>
        <route id="5S6-49W7" edges="5S6 5S7 5S8 5S9 49W6 49W7" probability="1.39"/>
        <route id="5S6-47W7" edges="5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.47"/>
        <route id="5S6-52E7" edges="5S6 52E2 52E3 52E4 52E5 52E6 52E7" probability="1.43"/>
        <route id="5S6-PS13" edges="5S6 5S7 5S8 50E2 50E3 PS9 PS10 PS11 PS12 PS13" probability="1.37"/>
        <route id="5S6-48E6" edges="5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6" probability="1.0"/>
        <route id="5S6-LS13" edges="5S6 5S7 5S8 50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="5S6-48E7" edges="5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.48"/>
        <route id="5S6-6N14" edges="5S6 5S7 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.35"/>
        <route id="5S6-3N14" edges="5S6 52E2 52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.42"/>
        <route id="5S6-2S14" edges="5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.38"/>
    </routeDistribution>
    <flow id="5S6" type="car" route="5S6" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S7">
        <route id="5S7-5S11" edges="5S7 5S8 5S9 5S10 5S11" probability="1.4"/>
        <route id="5S7-5S12" edges="5S7 5S8 5S9 5S10 5S11 5S12" probability="1.09"/>
        <route id="5S7-5S13" edges="5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.18"/>
        <route id="5S7-5S14" edges="5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="22.08"/>
        <route id="5S7-47W7" edges="5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.57"/>
        <route id="5S7-45W6" edges="5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.66"/>
        <route id="5S7-50E6" edges="5S7 5S8 50E2 50E3 50E4 50E5 50E6" probability="1.2"/>
        <route id="5S7-PN12" edges="5S7 5S8 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.08"/>
        <route id="5S7-LS14" edges="5S7 5S8 50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.41"/>
        <route id="5S7-PN13" edges="5S7 5S8 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.48"/>
    </routeDistribution>
    <flow id="5S7" type="car" route="5S7" begin="61200" end="64800" period="exp(0.00948611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S8">
        <route id="5S8-5S13" edges="5S8 5S9 5S10 5S11 5S12 5S13" probability="1.09"/>
        <route id="5S8-5S14" edges="5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="20.69"/>
        <route id="5S8-47W6" edges="5S8 5S9 5S10 5S11 47W6" probability="1.2"/>
        <route id="5S8-47W7" edges="5S8 5S9 5S10 5S11 47W6 47W7" probability="1.45"/>
        <route id="5S8-45W6" edges="5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.56"/>
        <route id="5S8-6N3" edges="5S8 5S9 5S10 5S11 47W6 6N3" probability="1.65"/>
        <route id="5S8-48E7" edges="5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.46"/>
        <route id="5S8-MN14" edges="5S8 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.4"/>
        <route id="5S8-6N14" edges="5S8 5S9 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.33"/>
        <route id="5S8-2S14" edges="5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.36"/>
        <route id="5S8-57W7" edges="5S8 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.41"/>
    </routeDistribution>
    <flow id="5S8" type="car" route="5S8" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S9">
        <route id="5S9-5S12" edges="5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="5S9-5S14" edges="5S9 5S10 5S11 5S12 5S13 5S14" probability="20.23"/>
        <route id="5S9-47W7" edges="5S9 5S10 5S11 47W6 47W7" probability="1.42"/>
        <route id="5S9-45W6" edges="5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.52"/>
        <route id="5S9-48E7" edges="5S9 5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.43"/>
        <route id="5S9-LS14" edges="5S9 5S10 48E2 48E3 48E4 LS11 LS12 LS13 LS14" probability="1.27"/>
        <route id="5S9-2S13" edges="5S9 5S10 48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13" probability="1.0"/>
        <route id="5S9-6N14" edges="5S9 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.3"/>
        <route id="5S9-MN14" edges="5S9 5S10 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.37"/>
        <route id="5S9-2S14" edges="5S9 5S10 48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="1.33"/>
        <route id="5S9-PN13" edges="5S9 5S10 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.34"/>
        <route id="5S9-3N14" edges="5S9 5S10 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.37"/>
    </routeDistribution>
    <flow id="5S9" type="car" route="5S9" begin="61200" end="64800" period="exp(0.00960556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S10">
        <route id="5S10-5S14" edges="5S10 5S11 5S12 5S13 5S14" probability="23.31"/>
        <route id="5S10-47W7" edges="5S10 5S11 47W6 47W7" probability="1.63"/>
        <route id="5S10-45W6" edges="5S10 5S11 5S12 5S13 45W5 45W6" probability="1.75"/>
        <route id="5S10-6N3" edges="5S10 5S11 47W6 6N3" probability="1.86"/>
        <route id="5S10-LS12" edges="5S10 48E2 48E3 48E4 LS11 LS12" probability="1.36"/>
        <route id="5S10-PN7" edges="5S10 48E2 48E3 PN3 PN4 PN5 PN6 PN7" probability="1.46"/>
        <route id="5S10-48E7" edges="5S10 48E2 48E3 48E4 48E5 48E6 48E7" probability="1.65"/>
        <route id="5S10-3N14" edges="5S10 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.58"/>
    </routeDistribution>
    <flow id="5S10" type="car" route="5S10" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S11">
        <route id="5S11-5S14" edges="5S11 5S12 5S13 5S14" probability="24.91"/>
        <route id="5S11-MN4" edges="5S11 5S12 46E2 MN2 MN3 MN4" probability="1.79"/>
        <route id="5S11-46E7" edges="5S11 5S12 46E2 46E3 46E4 46E5 46E6 46E7" probability="1.78"/>
        <route id="5S11-2S14" edges="5S11 5S12 46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="1.68"/>
        <route id="5S11-MN14" edges="5S11 5S12 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.73"/>
        <route id="5S11-54E1" edges="5S11 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1" probability="1.84"/>
    </routeDistribution>
    <flow id="5S11" type="car" route="5S11" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="5S12">
        <route id="5S12-5S14" edges="5S12 5S13 5S14" probability="23.98"/>
        <route id="5S12-46E3" edges="5S12 46E2 46E3" probability="1.29"/>
        <route id="5S12-PS13" edges="5S12 46E2 46E3 PS13" probability="1.57"/>
        <route id="5S12-LS14" edges="5S12 46E2 46E3 46E4 LS13 LS14" probability="1.51"/>
        <route id="5S12-2S14" edges="5S12 46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="1.58"/>
        <route id="5S12-3N8" edges="5S12 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8" probability="1.45"/>
        <route id="5S12-PN13" edges="5S12 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.59"/>
        <route id="5S12-3N14" edges="5S12 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.62"/>
    </routeDistribution>
    <flow id="5S12" type="car" route="5S12" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN1">
        <route id="MN1-MN4" edges="MN1 MN2 MN3 MN4" probability="1.0"/>
        <route id="MN1-MN10" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="MN1-PS13" edges="MN1 46E3 PS13" probability="1.0"/>
        <route id="MN1-47W7" edges="MN1 MN2 47W5 47W6 47W7" probability="1.0"/>
        <route id="MN1-49W6" edges="MN1 MN2 MN3 MN4 49W5 49W6" probability="1.0"/>
        <route id="MN1-5S14" edges="MN1 MN2 47W5 5S12 5S13 5S14" probability="1.0"/>
        <route id="MN1-MN13" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="1.0"/>
        <route id="MN1-54E3" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3" probability="1.0"/>
        <route id="MN1-49W7" edges="MN1 MN2 MN3 MN4 49W5 49W6 49W7" probability="1.0"/>
        <route id="MN1-MN14" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="9.55"/>
        <route id="MN1-51W6" edges="MN1 MN2 MN3 MN4 MN5 MN6 51W5 51W6" probability="1.0"/>
        <route id="MN1-48E7" edges="MN1 MN2 MN3 48E3 48E4 48E5 48E6 48E7" probability="1.0"/>
        <route id="MN1-51W7" edges="MN1 MN2 MN3 MN4 MN5 MN6 51W5 51W6 51W7" probability="1.0"/>
        <route id="MN1-56E4" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4" probability="1.0"/>
        <route id="MN1-2S14" edges="MN1 46E3 46E4 46E5 46E6 2S13 2S14" probability="1.0"/>
        <route id="MN1-50E7" edges="MN1 MN2 MN3 MN4 MN5 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="MN1-53W7" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 53W7" probability="1.0"/>
        <route id="MN1-52E7" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="MN1-58E5" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5" probability="1.01"/>
        <route id="MN1-54E7" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="MN1-PN13" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 PN11 PN12 PN13" probability="1.0"/>
        <route id="MN1-57W7" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.0"/>
        <route id="MN1-58E6" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6" probability="1.0"/>
        <route id="MN1-58E7" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="MN1-3N14" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13 3N14" probability="1.0"/>
        <route id="MN1-6N14" edges="MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.0"/>
    </routeDistribution>
    <flow id="MN1" type="car" route="MN1" begin="61200" end="64800" period="exp(0.0096)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN2">
        <route id="MN2-MN6" edges="MN2 MN3 MN4 MN5 MN6" probability="1.0"/>
        <route id="MN2-MN8" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8" probability="1.0"/>
        <route id="MN2-MN11" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.0"/>
        <route id="MN2-5S14" edges="MN2 47W5 5S12 5S13 5S14" probability="1.0"/>
        <route id="MN2-52E4" edges="MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4" probability="1.0"/>
        <route id="MN2-49W7" edges="MN2 MN3 MN4 49W5 49W6 49W7" probability="1.0"/>
        <route id="MN2-48E6" edges="MN2 MN3 48E3 48E4 48E5 48E6" probability="1.0"/>
        <route id="MN2-MN14" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="11.41"/>
        <route id="MN2-48E7" edges="MN2 MN3 48E3 48E4 48E5 48E6 48E7" probability="1.0"/>
        <route id="MN2-51W7" edges="MN2 MN3 MN4 MN5 MN6 51W5 51W6 51W7" probability="1.0"/>
        <route id="MN2-LS10" edges="MN2 MN3 MN4 MN5 50E3 50E4 LS9 LS10" probability="1.0"/>
        <route id="MN2-57E3" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3" probability="1.08"/>
        <route id="MN2-6N6" edges="MN2 MN3 MN4 49W5 49W6 6N5 6N6" probability="1.0"/>
        <route id="MN2-54E5" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5" probability="1.0"/>
        <route id="MN2-50E7" edges="MN2 MN3 MN4 MN5 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="MN2-53W7" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 53W7" probability="1.0"/>
        <route id="MN2-6N9" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 6N9" probability="1.05"/>
        <route id="MN2-54E7" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="MN2-PN13" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 PN12 PN13" probability="1.0"/>
        <route id="MN2-56E7" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.02"/>
        <route id="MN2-57E7" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.0"/>
        <route id="MN2-58E7" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="MN2-3N14" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13 3N14" probability="1.0"/>
        <route id="MN2-6N14" edges="MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 6N11 6N12 6N13 6N14" probability="1.0"/>
    </routeDistribution>
    <flow id="MN2" type="car" route="MN2" begin="61200" end="64800" period="exp(0.0096)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN3">
        <route id="MN3-MN8" edges="MN3 MN4 MN5 MN6 MN7 MN8" probability="1.03"/>
        <route id="MN3-MN10" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="MN3-MN11" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.0"/>
        <route id="MN3-MN12" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.0"/>
        <route id="MN3-PS13" edges="MN3 48E3 PS11 PS12 PS13" probability="1.0"/>
        <route id="MN3-49W7" edges="MN3 MN4 49W5 49W6 49W7" probability="1.0"/>
        <route id="MN3-MN14" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="12.12"/>
        <route id="MN3-56E3" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3" probability="1.21"/>
        <route id="MN3-51W7" edges="MN3 MN4 MN5 MN6 51W5 51W6 51W7" probability="1.0"/>
        <route id="MN3-50E7" edges="MN3 MN4 MN5 50E3 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="MN3-53W7" edges="MN3 MN4 MN5 MN6 MN7 MN8 53W5 53W6 53W7" probability="1.0"/>
        <route id="MN3-52E7" edges="MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="MN3-55W7" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.02"/>
        <route id="MN3-2S14" edges="MN3 48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="1.0"/>
        <route id="MN3-58E5" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5" probability="1.2"/>
        <route id="MN3-54E7" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.04"/>
        <route id="MN3-57W7" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.0"/>
        <route id="MN3-56E7" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.07"/>
        <route id="MN3-6N13" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 6N11 6N12 6N13" probability="1.0"/>
        <route id="MN3-57E7" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.01"/>
        <route id="MN3-3N14" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13 3N14" probability="1.0"/>
        <route id="MN3-6N14" edges="MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 6N11 6N12 6N13 6N14" probability="1.0"/>
    </routeDistribution>
    <flow id="MN3" type="car" route="MN3" begin="61200" end="64800" period="exp(0.00936111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN4">
        <route id="MN4-MN7" edges="MN4 MN5 MN6 MN7" probability="1.03"/>
        <route id="MN4-MN8" edges="MN4 MN5 MN6 MN7 MN8" probability="1.0"/>
        <route id="MN4-MN9" edges="MN4 MN5 MN6 MN7 MN8 MN9" probability="1.0"/>
        <route id="MN4-MN10" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.0"/>
        <route id="MN4-MN11" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.0"/>
        <route id="MN4-MN12" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.0"/>
        <route id="MN4-MN14" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="9.53"/>
        <route id="MN4-5S13" edges="MN4 49W5 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="MN4-50E6" edges="MN4 MN5 50E3 50E4 50E5 50E6" probability="1.0"/>
        <route id="MN4-58E3" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3" probability="1.0"/>
        <route id="MN4-PS13" edges="MN4 MN5 50E3 PS9 PS10 PS11 PS12 PS13" probability="1.0"/>
        <route id="MN4-53W7" edges="MN4 MN5 MN6 MN7 MN8 53W5 53W6 53W7" probability="1.0"/>
        <route id="MN4-3N8" edges="MN4 MN5 50E3 50E4 50E5 3N6 3N7 3N8" probability="1.0"/>
        <route id="MN4-56E5" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5" probability="1.0"/>
        <route id="MN4-58E4" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4" probability="1.0"/>
        <route id="MN4-52E7" edges="MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="MN4-55W7" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.0"/>
        <route id="MN4-PN12" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 PN12" probability="1.0"/>
        <route id="MN4-54E7" edges="MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="MN4-PN13" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 PN11 PN12 PN13" probability="1.0"/>
        <route id="MN4-57W7" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.0"/>
        <route id="MN4-56E7" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.0"/>
        <route id="MN4-57E7" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.0"/>
        <route id="MN4-2S14" edges="MN4 MN5 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.0"/>
        <route id="MN4-58E7" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="MN4-3N14" edges="MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13 3N14" probability="1.0"/>
    </routeDistribution>
    <flow id="MN4" type="car" route="MN4" begin="61200" end="64800" period="exp(0.0096)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN5">
        <route id="MN5-MN8" edges="MN5 MN6 MN7 MN8" probability="1.44"/>
        <route id="MN5-MN10" edges="MN5 MN6 MN7 MN8 MN9 MN10" probability="1.02"/>
        <route id="MN5-MN11" edges="MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.3"/>
        <route id="MN5-50E5" edges="MN5 50E3 50E4 50E5" probability="1.24"/>
        <route id="MN5-PS10" edges="MN5 50E3 PS9 PS10" probability="1.0"/>
        <route id="MN5-MN14" edges="MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="17.35"/>
        <route id="MN5-50E7" edges="MN5 50E3 50E4 50E5 50E6 50E7" probability="1.4"/>
        <route id="MN5-53W7" edges="MN5 MN6 MN7 MN8 53W5 53W6 53W7" probability="1.4"/>
        <route id="MN5-54E7" edges="MN5 MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.45"/>
        <route id="MN5-57W7" edges="MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.39"/>
        <route id="MN5-56E6" edges="MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6" probability="1.56"/>
        <route id="MN5-2S14" edges="MN5 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.34"/>
        <route id="MN5-47W7" edges="MN5 MN6 51W5 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.42"/>
        <route id="MN5-58E7" edges="MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.28"/>
    </routeDistribution>
    <flow id="MN5" type="car" route="MN5" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN6">
        <route id="MN6-MN9" edges="MN6 MN7 MN8 MN9" probability="1.42"/>
        <route id="MN6-MN11" edges="MN6 MN7 MN8 MN9 MN10 MN11" probability="1.16"/>
        <route id="MN6-MN14" edges="MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="15.46"/>
        <route id="MN6-51W6" edges="MN6 51W5 51W6" probability="1.0"/>
        <route id="MN6-51W7" edges="MN6 51W5 51W6 51W7" probability="1.22"/>
        <route id="MN6-53W7" edges="MN6 MN7 MN8 53W5 53W6 53W7" probability="1.24"/>
        <route id="MN6-52E7" edges="MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.23"/>
        <route id="MN6-55W7" edges="MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.26"/>
        <route id="MN6-54E6" edges="MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6" probability="1.03"/>
        <route id="MN6-5S14" edges="MN6 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.24"/>
        <route id="MN6-54E7" edges="MN6 MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.29"/>
        <route id="MN6-57W7" edges="MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.24"/>
        <route id="MN6-LS2" edges="MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 LS2" probability="1.32"/>
        <route id="MN6-3N12" edges="MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12" probability="1.0"/>
        <route id="MN6-6N12" edges="MN6 MN7 MN8 MN9 MN10 55W5 55W6 6N11 6N12" probability="1.0"/>
        <route id="MN6-56E7" edges="MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.34"/>
        <route id="MN6-58E7" edges="MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.14"/>
    </routeDistribution>
    <flow id="MN6" type="car" route="MN6" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN7">
        <route id="MN7-MN10" edges="MN7 MN8 MN9 MN10" probability="1.21"/>
        <route id="MN7-MN12" edges="MN7 MN8 MN9 MN10 MN11 MN12" probability="1.54"/>
        <route id="MN7-MN14" edges="MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="20.18"/>
        <route id="MN7-PS6" edges="MN7 MN8 MN9 54E3 PS5 PS6" probability="1.52"/>
        <route id="MN7-52E7" edges="MN7 52E3 52E4 52E5 52E6 52E7" probability="1.63"/>
        <route id="MN7-54E7" edges="MN7 MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.71"/>
        <route id="MN7-PN13" edges="MN7 MN8 MN9 MN10 MN11 MN12 57E3 PN12 PN13" probability="1.59"/>
        <route id="MN7-56E7" edges="MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 56E6 56E7" probability="1.77"/>
        <route id="MN7-LS14" edges="MN7 52E3 52E4 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.51"/>
        <route id="MN7-58E7" edges="MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.5"/>
    </routeDistribution>
    <flow id="MN7" type="car" route="MN7" begin="61200" end="64800" period="exp(0.00948889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN8">
        <route id="MN8-MN13" edges="MN8 MN9 MN10 MN11 MN12 MN13" probability="1.75"/>
        <route id="MN8-MN14" edges="MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="21.89"/>
        <route id="MN8-54E7" edges="MN8 MN9 54E3 54E4 54E5 54E6 54E7" probability="1.88"/>
        <route id="MN8-57W7" edges="MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.79"/>
        <route id="MN8-2S6" edges="MN8 MN9 54E3 54E4 54E5 54E6 2S5 2S6" probability="1.21"/>
        <route id="MN8-3N14" edges="MN8 MN9 54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.78"/>
        <route id="MN8-6N14" edges="MN8 MN9 MN10 55W5 55W6 6N11 6N12 6N13 6N14" probability="1.69"/>
        <route id="MN8-2S14" edges="MN8 MN9 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.73"/>
    </routeDistribution>
    <flow id="MN8" type="car" route="MN8" begin="61200" end="64800" period="exp(0.00936667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN9">
        <route id="MN9-MN12" edges="MN9 MN10 MN11 MN12" probability="1.4"/>
        <route id="MN9-MN14" edges="MN9 MN10 MN11 MN12 MN13 MN14" probability="18.8"/>
        <route id="MN9-54E5" edges="MN9 54E3 54E4 54E5" probability="1.53"/>
        <route id="MN9-57E4" edges="MN9 MN10 MN11 MN12 57E3 57E4" probability="1.44"/>
        <route id="MN9-55W7" edges="MN9 MN10 55W5 55W6 55W7" probability="1.52"/>
        <route id="MN9-5S7" edges="MN9 MN10 55W5 5S4 5S5 5S6 5S7" probability="1.55"/>
        <route id="MN9-57W7" edges="MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.48"/>
        <route id="MN9-58E6" edges="MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6" probability="1.47"/>
        <route id="MN9-57E7" edges="MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.51"/>
        <route id="MN9-58E7" edges="MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.37"/>
        <route id="MN9-3N14" edges="MN9 MN10 MN11 MN12 57E3 57E4 57E5 3N13 3N14" probability="1.47"/>
        <route id="MN9-5S14" edges="MN9 MN10 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.49"/>
    </routeDistribution>
    <flow id="MN9" type="car" route="MN9" begin="61200" end="64800" period="exp(0.00973056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN10">
        <route id="MN10-MN14" edges="MN10 MN11 MN12 MN13 MN14" probability="22.92"/>
        <route id="MN10-58E3" edges="MN10 MN11 MN12 MN13 58E3" probability="2.33"/>
        <route id="MN10-55W7" edges="MN10 55W5 55W6 55W7" probability="1.97"/>
        <route id="MN10-57W7" edges="MN10 MN11 MN12 57W5 57W6 57W7" probability="1.93"/>
        <route id="MN10-PS13" edges="MN10 MN11 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.85"/>
        <route id="MN10-2S14" edges="MN10 MN11 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.86"/>
    </routeDistribution>
    <flow id="MN10" type="car" route="MN10" begin="61200" end="64800" period="exp(0.00912778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN11">
        <route id="MN11-MN14" edges="MN11 MN12 MN13 MN14" probability="21.21"/>
        <route id="MN11-57W6" edges="MN11 MN12 57W5 57W6" probability="1.65"/>
        <route id="MN11-LS3" edges="MN11 56E3 56E4 LS3" probability="1.31"/>
        <route id="MN11-PN13" edges="MN11 MN12 57E3 PN12 PN13" probability="1.63"/>
        <route id="MN11-57W7" edges="MN11 MN12 57W5 57W6 57W7" probability="1.67"/>
        <route id="MN11-57E7" edges="MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.7"/>
        <route id="MN11-58E7" edges="MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.54"/>
        <route id="MN11-PS13" edges="MN11 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.61"/>
        <route id="MN11-2S11" edges="MN11 56E3 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="MN11-46E7" edges="MN11 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.71"/>
    </routeDistribution>
    <flow id="MN11" type="car" route="MN11" begin="61200" end="64800" period="exp(0.00973056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN12">
        <route id="MN12-MN14" edges="MN12 MN13 MN14" probability="24.18"/>
        <route id="MN12-57W7" edges="MN12 57W5 57W6 57W7" probability="1.86"/>
        <route id="MN12-LS3" edges="MN12 57E3 57E4 LS2 LS3" probability="1.39"/>
        <route id="MN12-57E7" edges="MN12 57E3 57E4 57E5 57E6 57E7" probability="1.8"/>
        <route id="MN12-3N14" edges="MN12 57E3 57E4 57E5 3N13 3N14" probability="1.76"/>
        <route id="MN12-6N14" edges="MN12 57W5 57W6 6N13 6N14" probability="1.68"/>
        <route id="MN12-50E4" edges="MN12 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4" probability="1.44"/>
        <route id="MN12-5S14" edges="MN12 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.79"/>
        <route id="MN12-2S14" edges="MN12 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.72"/>
    </routeDistribution>
    <flow id="MN12" type="car" route="MN12" begin="61200" end="64800" period="exp(0.01045)" departLane="best" departSpeed="max"/>
    <routeDistribution id="MN13">
        <route id="MN13-3N14" edges="MN13 58E3 58E4 58E5 3N14" probability="9.43"/>
        <route id="MN13-LS14" edges="MN13 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="8.79"/>
        <route id="MN13-2S14" edges="MN13 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="9.19"/>
        <route id="MN13-47W7" edges="MN13 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="9.78"/>
    </routeDistribution>
    <flow id="MN13" type="car" route="MN13" begin="61200" end="64800" period="exp(0.0103306)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN1">
        <route id="PN1-PN4" edges="PN1 PN2 PN3 PN4" probability="1.04"/>
        <route id="PN1-PN6" edges="PN1 PN2 PN3 PN4 PN5 PN6" probability="1.0"/>
        <route id="PN1-PN8" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8" probability="1.0"/>
        <route id="PN1-47W7" edges="PN1 47W4 47W5 47W6 47W7" probability="1.04"/>
        <route id="PN1-PN13" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="9.66"/>
        <route id="PN1-5S14" edges="PN1 47W4 47W5 5S12 5S13 5S14" probability="1.02"/>
        <route id="PN1-50E7" edges="PN1 PN2 PN3 PN4 50E4 50E5 50E6 50E7" probability="1.03"/>
        <route id="PN1-52E6" edges="PN1 PN2 PN3 PN4 PN5 PN6 52E4 52E5 52E6" probability="1.0"/>
        <route id="PN1-52E7" edges="PN1 PN2 PN3 PN4 PN5 PN6 52E4 52E5 52E6 52E7" probability="1.01"/>
        <route id="PN1-51W7" edges="PN1 PN2 PN3 PN4 PN5 51W4 51W5 51W6 51W7" probability="1.0"/>
        <route id="PN1-54E6" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6" probability="1.0"/>
        <route id="PN1-53W7" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 53W7" probability="1.02"/>
        <route id="PN1-55W7" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 55W4 55W5 55W6 55W7" probability="1.04"/>
        <route id="PN1-MN14" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.02"/>
        <route id="PN1-57E7" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 57E5 57E6 57E7" probability="1.03"/>
        <route id="PN1-3N14" edges="PN1 PN2 PN3 PN4 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.01"/>
        <route id="PN1-57W7" edges="PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.01"/>
    </routeDistribution>
    <flow id="PN1" type="car" route="PN1" begin="61200" end="64800" period="exp(0.00720278)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN2">
        <route id="PN2-PN5" edges="PN2 PN3 PN4 PN5" probability="1.0"/>
        <route id="PN2-PN6" edges="PN2 PN3 PN4 PN5 PN6" probability="1.0"/>
        <route id="PN2-PN7" edges="PN2 PN3 PN4 PN5 PN6 PN7" probability="1.0"/>
        <route id="PN2-PN9" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="PN2-PN10" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10" probability="1.0"/>
        <route id="PN2-PN12" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="PN2-48E7" edges="PN2 48E4 48E5 48E6 48E7" probability="1.07"/>
        <route id="PN2-PN13" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="9.55"/>
        <route id="PN2-49W7" edges="PN2 PN3 49W4 49W5 49W6 49W7" probability="1.0"/>
        <route id="PN2-52E7" edges="PN2 PN3 PN4 PN5 PN6 52E4 52E5 52E6 52E7" probability="1.03"/>
        <route id="PN2-5S14" edges="PN2 PN3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="1.04"/>
        <route id="PN2-54E7" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6 54E7" probability="1.08"/>
        <route id="PN2-3N11" edges="PN2 PN3 PN4 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.0"/>
        <route id="PN2-58E7" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="PN2-57W7" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.03"/>
        <route id="PN2-2S2" edges="PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 57E5 57E6 2S2" probability="1.5"/>
    </routeDistribution>
    <flow id="PN2" type="car" route="PN2" begin="61200" end="64800" period="exp(0.00702778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN3">
        <route id="PN3-PN6" edges="PN3 PN4 PN5 PN6" probability="1.0"/>
        <route id="PN3-PN9" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="PN3-PN11" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.0"/>
        <route id="PN3-PN13" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="8.58"/>
        <route id="PN3-50E7" edges="PN3 PN4 50E4 50E5 50E6 50E7" probability="1.0"/>
        <route id="PN3-52E6" edges="PN3 PN4 PN5 PN6 52E4 52E5 52E6" probability="1.0"/>
        <route id="PN3-MN9" edges="PN3 PN4 PN5 PN6 PN7 53W4 MN9" probability="1.07"/>
        <route id="PN3-57E4" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4" probability="1.0"/>
        <route id="PN3-5S14" edges="PN3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="1.0"/>
        <route id="PN3-53W7" edges="PN3 PN4 PN5 PN6 PN7 53W4 53W5 53W6 53W7" probability="1.0"/>
        <route id="PN3-56E7" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5 56E6 56E7" probability="1.01"/>
        <route id="PN3-55W7" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 55W4 55W5 55W6 55W7" probability="1.0"/>
        <route id="PN3-2S5" edges="PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6 2S5" probability="1.0"/>
        <route id="PN3-57E7" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57E4 57E5 57E6 57E7" probability="1.0"/>
        <route id="PN3-2S14" edges="PN3 PN4 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.0"/>
        <route id="PN3-58E7" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="1.0"/>
        <route id="PN3-3N14" edges="PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.0"/>
        <route id="PN3-2S1" edges="PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 2S1" probability="1.27"/>
    </routeDistribution>
    <flow id="PN3" type="car" route="PN3" begin="61200" end="64800" period="exp(0.00720278)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN4">
        <route id="PN4-50E6" edges="PN4 50E4 50E5 50E6" probability="1.06"/>
        <route id="PN4-PN13" edges="PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="12.79"/>
        <route id="PN4-51W7" edges="PN4 PN5 51W4 51W5 51W6 51W7" probability="1.33"/>
        <route id="PN4-3N9" edges="PN4 50E4 50E5 3N6 3N7 3N8 3N9" probability="1.38"/>
        <route id="PN4-LS14" edges="PN4 50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.24"/>
        <route id="PN4-54E7" edges="PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6 54E7" probability="1.41"/>
        <route id="PN4-56E7" edges="PN4 PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5 56E6 56E7" probability="1.45"/>
        <route id="PN4-55W7" edges="PN4 PN5 PN6 PN7 PN8 PN9 55W4 55W5 55W6 55W7" probability="1.37"/>
        <route id="PN4-58E6" edges="PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6" probability="1.33"/>
        <route id="PN4-58E7" edges="PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="1.24"/>
        <route id="PN4-57W7" edges="PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.34"/>
    </routeDistribution>
    <flow id="PN4" type="car" route="PN4" begin="61200" end="64800" period="exp(0.00720556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN5">
        <route id="PN5-PN9" edges="PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="PN5-PN10" edges="PN5 PN6 PN7 PN8 PN9 PN10" probability="1.0"/>
        <route id="PN5-PN13" edges="PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="11.92"/>
        <route id="PN5-55W4" edges="PN5 PN6 PN7 PN8 PN9 55W4" probability="1.0"/>
        <route id="PN5-52E7" edges="PN5 PN6 52E4 52E5 52E6 52E7" probability="1.25"/>
        <route id="PN5-51W7" edges="PN5 51W4 51W5 51W6 51W7" probability="1.24"/>
        <route id="PN5-54E7" edges="PN5 PN6 PN7 PN8 54E4 54E5 54E6 54E7" probability="1.31"/>
        <route id="PN5-56E7" edges="PN5 PN6 PN7 PN8 PN9 PN10 56E4 56E5 56E6 56E7" probability="1.35"/>
        <route id="PN5-58E7" edges="PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="1.15"/>
        <route id="PN5-57W7" edges="PN5 PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.25"/>
        <route id="PN5-50E7" edges="PN5 PN6 52E4 LS7 LS8 50E5 50E6 50E7" probability="1.27"/>
        <route id="PN5-45W6" edges="PN5 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.19"/>
        <route id="PN5-45W2" edges="PN5 PN6 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1 45W2" probability="1.0"/>
    </routeDistribution>
    <flow id="PN5" type="car" route="PN5" begin="61200" end="64800" period="exp(0.00720278)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN6">
        <route id="PN6-PN12" edges="PN6 PN7 PN8 PN9 PN10 PN11 PN12" probability="1.09"/>
        <route id="PN6-PN13" edges="PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="14.43"/>
        <route id="PN6-56E4" edges="PN6 PN7 PN8 PN9 PN10 56E4" probability="1.44"/>
        <route id="PN6-MN14" edges="PN6 PN7 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.52"/>
        <route id="PN6-57W7" edges="PN6 PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.53"/>
        <route id="PN6-5S12" edges="PN6 PN7 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.1"/>
        <route id="PN6-5S14" edges="PN6 PN7 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.55"/>
        <route id="PN6-51W7" edges="PN6 PN7 53W4 53W5 5S6 5S7 51W6 51W7" probability="1.52"/>
        <route id="PN6-6N14" edges="PN6 PN7 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.45"/>
    </routeDistribution>
    <flow id="PN6" type="car" route="PN6" begin="61200" end="64800" period="exp(0.00711944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN7">
        <route id="PN7-PN11" edges="PN7 PN8 PN9 PN10 PN11" probability="1.31"/>
        <route id="PN7-PN13" edges="PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="14.71"/>
        <route id="PN7-56E4" edges="PN7 PN8 PN9 PN10 56E4" probability="1.49"/>
        <route id="PN7-54E7" edges="PN7 PN8 54E4 54E5 54E6 54E7" probability="1.66"/>
        <route id="PN7-55W7" edges="PN7 PN8 PN9 55W4 55W5 55W6 55W7" probability="1.62"/>
        <route id="PN7-58E7" edges="PN7 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="1.46"/>
        <route id="PN7-57W7" edges="PN7 PN8 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.58"/>
        <route id="PN7-LS14" edges="PN7 PN8 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.46"/>
    </routeDistribution>
    <flow id="PN7" type="car" route="PN7" begin="61200" end="64800" period="exp(0.007025)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN8">
        <route id="PN8-PN12" edges="PN8 PN9 PN10 PN11 PN12" probability="1.16"/>
        <route id="PN8-PN13" edges="PN8 PN9 PN10 PN11 PN12 PN13" probability="15.73"/>
        <route id="PN8-58E4" edges="PN8 PN9 PN10 PN11 PN12 58E4" probability="1.85"/>
        <route id="PN8-58E7" edges="PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6 58E7" probability="1.5"/>
        <route id="PN8-3N14" edges="PN8 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.62"/>
        <route id="PN8-52E7" edges="PN8 54E4 LS5 LS6 52E5 52E6 52E7" probability="1.63"/>
        <route id="PN8-5S12" edges="PN8 PN9 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.17"/>
        <route id="PN8-51W7" edges="PN8 PN9 55W4 55W5 5S4 5S5 5S6 5S7 51W6 51W7" probability="1.61"/>
    </routeDistribution>
    <flow id="PN8" type="car" route="PN8" begin="61200" end="64800" period="exp(0.00729722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN9">
        <route id="PN9-PN13" edges="PN9 PN10 PN11 PN12 PN13" probability="15.17"/>
        <route id="PN9-56E4" edges="PN9 PN10 56E4" probability="1.58"/>
        <route id="PN9-55W7" edges="PN9 55W4 55W5 55W6 55W7" probability="1.72"/>
        <route id="PN9-57W7" edges="PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.68"/>
        <route id="PN9-6N11" edges="PN9 55W4 55W5 55W6 6N11" probability="1.2"/>
        <route id="PN9-5S14" edges="PN9 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.69"/>
        <route id="PN9-2S14" edges="PN9 PN10 56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.62"/>
    </routeDistribution>
    <flow id="PN9" type="car" route="PN9" begin="61200" end="64800" period="exp(0.00685)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN10">
        <route id="PN10-PN13" edges="PN10 PN11 PN12 PN13" probability="18.55"/>
        <route id="PN10-56E7" edges="PN10 56E4 56E5 56E6 56E7" probability="2.08"/>
        <route id="PN10-MN14" edges="PN10 PN11 57W4 MN13 MN14" probability="1.91"/>
        <route id="PN10-57W7" edges="PN10 PN11 57W4 57W5 57W6 57W7" probability="1.92"/>
        <route id="PN10-6N14" edges="PN10 PN11 57W4 57W5 57W6 6N13 6N14" probability="1.81"/>
    </routeDistribution>
    <flow id="PN10" type="car" route="PN10" begin="61200" end="64800" period="exp(0.00729722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN11">
        <route id="PN11-PN13" edges="PN11 PN12 PN13" probability="20.47"/>
        <route id="PN11-58E7" edges="PN11 PN12 58E4 58E5 58E6 58E7" probability="1.82"/>
        <route id="PN11-3N14" edges="PN11 57E4 57E5 3N13 3N14" probability="1.96"/>
        <route id="PN11-57W7" edges="PN11 57W4 57W5 57W6 57W7" probability="1.98"/>
        <route id="PN11-5S14" edges="PN11 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.99"/>
    </routeDistribution>
    <flow id="PN11" type="car" route="PN11" begin="61200" end="64800" period="exp(0.00783889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PN12">
        <route id="PN12-58E7" edges="PN12 58E4 58E5 58E6 58E7" probability="6.35"/>
        <route id="PN12-3N14" edges="PN12 58E4 58E5 3N14" probability="6.84"/>
        <route id="PN12-57W7" edges="PN12 58E4 LS1 57W3 57W4 57W5 57W6 57W7" probability="6.89"/>
        <route id="PN12-2S13" edges="PN12 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.15"/>
        <route id="PN12-2S14" edges="PN12 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="6.66"/>
    </routeDistribution>
    <flow id="PN12" type="car" route="PN12" begin="61200" end="64800" period="exp(0.00774722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS1">
        <route id="PS1-PS6" edges="PS1 PS2 PS3 PS4 PS5 PS6" probability="1.0"/>
        <route id="PS1-PS9" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9" probability="1.0"/>
        <route id="PS1-PS11" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="PS1-MN14" edges="PS1 57W4 MN13 MN14" probability="1.0"/>
        <route id="PS1-PS12" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="PS1-3N12" edges="PS1 PS2 56E4 56E5 3N12" probability="1.0"/>
        <route id="PS1-50E4" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4" probability="1.0"/>
        <route id="PS1-PS13" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="8.86"/>
        <route id="PS1-51W5" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5" probability="1.0"/>
        <route id="PS1-54E7" edges="PS1 PS2 PS3 PS4 54E4 54E5 54E6 54E7" probability="1.0"/>
        <route id="PS1-55W7" edges="PS1 PS2 PS3 55W4 55W5 55W6 55W7" probability="1.0"/>
        <route id="PS1-48E5" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5" probability="1.0"/>
        <route id="PS1-52E7" edges="PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 52E7" probability="1.0"/>
        <route id="PS1-53W7" edges="PS1 PS2 PS3 PS4 PS5 53W4 53W5 53W6 53W7" probability="1.0"/>
        <route id="PS1-51W7" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.0"/>
        <route id="PS1-49W6" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6" probability="1.0"/>
        <route id="PS1-49W7" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 49W7" probability="1.0"/>
        <route id="PS1-LS14" edges="PS1 PS2 PS3 PS4 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="PS1-46E7" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.0"/>
        <route id="PS1-2S14" edges="PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.0"/>
    </routeDistribution>
    <flow id="PS1" type="car" route="PS1" begin="61200" end="64800" period="exp(0.00773889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS2">
        <route id="PS2-PS5" edges="PS2 PS3 PS4 PS5" probability="1.18"/>
        <route id="PS2-PS6" edges="PS2 PS3 PS4 PS5 PS6" probability="1.14"/>
        <route id="PS2-PS13" edges="PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="12.58"/>
        <route id="PS2-54E7" edges="PS2 PS3 PS4 54E4 54E5 54E6 54E7" probability="1.28"/>
        <route id="PS2-55W7" edges="PS2 PS3 55W4 55W5 55W6 55W7" probability="1.25"/>
        <route id="PS2-3N14" edges="PS2 56E4 56E5 3N12 3N13 3N14" probability="1.21"/>
        <route id="PS2-52E7" edges="PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 52E7" probability="1.22"/>
        <route id="PS2-53W7" edges="PS2 PS3 PS4 PS5 53W4 53W5 53W6 53W7" probability="1.23"/>
        <route id="PS2-50E7" edges="PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 50E7" probability="1.24"/>
        <route id="PS2-51W7" edges="PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.21"/>
        <route id="PS2-48E7" edges="PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.27"/>
        <route id="PS2-49W7" edges="PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 49W7" probability="1.19"/>
        <route id="PS2-47W6" edges="PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6" probability="1.04"/>
        <route id="PS2-2S14" edges="PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.18"/>
    </routeDistribution>
    <flow id="PS2" type="car" route="PS2" begin="61200" end="64800" period="exp(0.00783889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS3">
        <route id="PS3-PS7" edges="PS3 PS4 PS5 PS6 PS7" probability="1.18"/>
        <route id="PS3-PS11" edges="PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.11"/>
        <route id="PS3-PS13" edges="PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="13.13"/>
        <route id="PS3-50E5" edges="PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5" probability="1.23"/>
        <route id="PS3-54E7" edges="PS3 PS4 54E4 54E5 54E6 54E7" probability="1.44"/>
        <route id="PS3-MN14" edges="PS3 55W4 MN11 MN12 MN13 MN14" probability="1.36"/>
        <route id="PS3-51W7" edges="PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.35"/>
        <route id="PS3-48E7" edges="PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.42"/>
        <route id="PS3-49W7" edges="PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 49W7" probability="1.33"/>
        <route id="PS3-46E7" edges="PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.4"/>
        <route id="PS3-2S14" edges="PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.32"/>
    </routeDistribution>
    <flow id="PS3" type="car" route="PS3" begin="61200" end="64800" period="exp(0.00729722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS4">
        <route id="PS4-PS12" edges="PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="PS4-PS13" edges="PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="10.26"/>
        <route id="PS4-MN10" edges="PS4 PS5 53W4 MN9 MN10" probability="1.0"/>
        <route id="PS4-46E4" edges="PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4" probability="1.16"/>
        <route id="PS4-52E7" edges="PS4 PS5 PS6 52E4 52E5 52E6 52E7" probability="1.14"/>
        <route id="PS4-53W7" edges="PS4 PS5 53W4 53W5 53W6 53W7" probability="1.15"/>
        <route id="PS4-50E6" edges="PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6" probability="1.0"/>
        <route id="PS4-51W6" edges="PS4 PS5 PS6 PS7 51W4 51W5 51W6" probability="1.0"/>
        <route id="PS4-51W7" edges="PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.13"/>
        <route id="PS4-3N14" edges="PS4 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.13"/>
        <route id="PS4-56E7" edges="PS4 54E4 54E5 3N10 3N11 56E6 56E7" probability="1.23"/>
        <route id="PS4-46E7" edges="PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.17"/>
        <route id="PS4-47W7" edges="PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="1.17"/>
        <route id="PS4-2S14" edges="PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.1"/>
    </routeDistribution>
    <flow id="PS4" type="car" route="PS4" begin="61200" end="64800" period="exp(0.00684444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS5">
        <route id="PS5-PS9" edges="PS5 PS6 PS7 PS8 PS9" probability="1.17"/>
        <route id="PS5-PS10" edges="PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="PS5-PS13" edges="PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="12.15"/>
        <route id="PS5-49W5" edges="PS5 PS6 PS7 PS8 PS9 49W4 49W5" probability="1.33"/>
        <route id="PS5-52E7" edges="PS5 PS6 52E4 52E5 52E6 52E7" probability="1.27"/>
        <route id="PS5-50E6" edges="PS5 PS6 PS7 PS8 50E4 50E5 50E6" probability="1.01"/>
        <route id="PS5-46E5" edges="PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4 46E5" probability="1.11"/>
        <route id="PS5-50E7" edges="PS5 PS6 PS7 PS8 50E4 50E5 50E6 50E7" probability="1.28"/>
        <route id="PS5-51W7" edges="PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.25"/>
        <route id="PS5-49W7" edges="PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 49W7" probability="1.23"/>
        <route id="PS5-6N12" edges="PS5 53W4 53W5 53W6 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="PS5-5S14" edges="PS5 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.28"/>
        <route id="PS5-6N4" edges="PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 6N3 6N4" probability="1.18"/>
    </routeDistribution>
    <flow id="PS5" type="car" route="PS5" begin="61200" end="64800" period="exp(0.00729444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS6">
        <route id="PS6-51W4" edges="PS6 PS7 51W4" probability="1.48"/>
        <route id="PS6-PS12" edges="PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.07"/>
        <route id="PS6-PS13" edges="PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="14.99"/>
        <route id="PS6-50E5" edges="PS6 PS7 PS8 50E4 50E5" probability="1.46"/>
        <route id="PS6-47W5" edges="PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5" probability="1.45"/>
        <route id="PS6-51W7" edges="PS6 PS7 51W4 51W5 51W6 51W7" probability="1.61"/>
        <route id="PS6-48E7" edges="PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.68"/>
        <route id="PS6-2S14" edges="PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.57"/>
    </routeDistribution>
    <flow id="PS6" type="car" route="PS6" begin="61200" end="64800" period="exp(0.00703056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS7">
        <route id="PS7-PS10" edges="PS7 PS8 PS9 PS10" probability="1.1"/>
        <route id="PS7-PS13" edges="PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="14.85"/>
        <route id="PS7-50E7" edges="PS7 PS8 50E4 50E5 50E6 50E7" probability="1.61"/>
        <route id="PS7-51W7" edges="PS7 51W4 51W5 51W6 51W7" probability="1.57"/>
        <route id="PS7-MN4" edges="PS7 PS8 PS9 PS10 PS11 47W4 MN3 MN4" probability="1.63"/>
        <route id="PS7-48E7" edges="PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.65"/>
        <route id="PS7-47W7" edges="PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="1.63"/>
        <route id="PS7-MN14" edges="PS7 51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.58"/>
    </routeDistribution>
    <flow id="PS7" type="car" route="PS7" begin="61200" end="64800" period="exp(0.00711667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS8">
        <route id="PS8-PS13" edges="PS8 PS9 PS10 PS11 PS12 PS13" probability="15.85"/>
        <route id="PS8-49W4" edges="PS8 PS9 49W4" probability="1.67"/>
        <route id="PS8-50E7" edges="PS8 50E4 50E5 50E6 50E7" probability="1.69"/>
        <route id="PS8-48E7" edges="PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.74"/>
        <route id="PS8-46E7" edges="PS8 PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.71"/>
        <route id="PS8-2S14" edges="PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.62"/>
        <route id="PS8-MN14" edges="PS8 PS9 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.66"/>
    </routeDistribution>
    <flow id="PS8" type="car" route="PS8" begin="61200" end="64800" period="exp(0.00720556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS9">
        <route id="PS9-PS13" edges="PS9 PS10 PS11 PS12 PS13" probability="19.7"/>
        <route id="PS9-49W7" edges="PS9 49W4 49W5 49W6 49W7" probability="2.02"/>
        <route id="PS9-46E7" edges="PS9 PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="2.13"/>
        <route id="PS9-5S14" edges="PS9 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="2.1"/>
    </routeDistribution>
    <flow id="PS9" type="car" route="PS9" begin="61200" end="64800" period="exp(0.00720833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS10">
        <route id="PS10-PS13" edges="PS10 PS11 PS12 PS13" probability="17.17"/>
        <route id="PS10-LS12" edges="PS10 48E4 LS11 LS12" probability="1.55"/>
        <route id="PS10-46E7" edges="PS10 PS11 PS12 46E4 46E5 46E6 46E7" probability="1.85"/>
        <route id="PS10-47W7" edges="PS10 PS11 47W4 47W5 47W6 47W7" probability="1.86"/>
        <route id="PS10-MN14" edges="PS10 PS11 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.8"/>
        <route id="PS10-6N14" edges="PS10 PS11 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.71"/>
    </routeDistribution>
    <flow id="PS10" type="car" route="PS10" begin="61200" end="64800" period="exp(0.00720556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS11">
        <route id="PS11-PS13" edges="PS11 PS12 PS13" probability="17.77"/>
        <route id="PS11-47W5" edges="PS11 47W4 47W5" probability="1.71"/>
        <route id="PS11-46E7" edges="PS11 PS12 46E4 46E5 46E6 46E7" probability="1.97"/>
        <route id="PS11-47W7" edges="PS11 47W4 47W5 47W6 47W7" probability="1.98"/>
        <route id="PS11-2S14" edges="PS11 PS12 46E4 46E5 46E6 2S13 2S14" probability="1.86"/>
    </routeDistribution>
    <flow id="PS11" type="car" route="PS11" begin="61200" end="64800" period="exp(0.007025)" departLane="best" departSpeed="max"/>
    <routeDistribution id="PS12">
        <route id="PS12-2S14" edges="PS12 46E4 46E5 46E6 2S13 2S14" probability="25.95"/>
    </routeDistribution>
    <flow id="PS12" type="car" route="PS12" begin="61200" end="64800" period="exp(0.00720833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS1">
        <route id="LS1-LS7" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7" probability="1.23"/>
        <route id="LS1-57W4" edges="LS1 57W3 57W4" probability="1.21"/>
        <route id="LS1-LS9" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.2"/>
        <route id="LS1-55W4" edges="LS1 LS2 LS3 55W3 55W4" probability="1.0"/>
        <route id="LS1-LS11" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.29"/>
        <route id="LS1-56E7" edges="LS1 LS2 56E5 56E6 56E7" probability="1.38"/>
        <route id="LS1-54E6" edges="LS1 LS2 LS3 LS4 54E5 54E6" probability="1.07"/>
        <route id="LS1-LS12" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.09"/>
        <route id="LS1-2S2" edges="LS1 57E5 57E6 2S2" probability="1.86"/>
        <route id="LS1-LS14" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="14.64"/>
        <route id="LS1-MN12" edges="LS1 LS2 LS3 55W3 55W4 MN11 MN12" probability="1.2"/>
        <route id="LS1-50E6" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6" probability="1.01"/>
        <route id="LS1-47W3" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3" probability="1.0"/>
        <route id="LS1-50E7" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.29"/>
        <route id="LS1-48E7" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.32"/>
        <route id="LS1-46E7" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.3"/>
        <route id="LS1-51W7" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.26"/>
        <route id="LS1-47W7" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.31"/>
        <route id="LS1-45W6" edges="LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.51"/>
    </routeDistribution>
    <flow id="LS1" type="car" route="LS1" begin="61200" end="64800" period="exp(0.010325)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS2">
        <route id="LS2-55W3" edges="LS2 LS3 55W3" probability="1.28"/>
        <route id="LS2-LS9" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.29"/>
        <route id="LS2-LS11" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.39"/>
        <route id="LS2-56E7" edges="LS2 56E5 56E6 56E7" probability="1.48"/>
        <route id="LS2-LS13" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="LS2-LS14" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="15.88"/>
        <route id="LS2-52E7" edges="LS2 LS3 LS4 LS5 LS6 52E5 52E6 52E7" probability="1.37"/>
        <route id="LS2-50E6" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6" probability="1.08"/>
        <route id="LS2-50E7" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.38"/>
        <route id="LS2-55W7" edges="LS2 LS3 55W3 55W4 55W5 55W6 55W7" probability="1.49"/>
        <route id="LS2-MN14" edges="LS2 LS3 55W3 55W4 MN11 MN12 MN13 MN14" probability="1.36"/>
        <route id="LS2-53W7" edges="LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.38"/>
        <route id="LS2-53W1" edges="LS2 LS3 LS4 54E5 54E6 2S5 53W1" probability="1.47"/>
        <route id="LS2-51W7" edges="LS2 LS3 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.35"/>
        <route id="LS2-47W7" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.41"/>
        <route id="LS2-5S14" edges="LS2 LS3 LS4 LS5 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.38"/>
        <route id="LS2-45W6" edges="LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.64"/>
    </routeDistribution>
    <flow id="LS2" type="car" route="LS2" begin="61200" end="64800" period="exp(0.0104528)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS3">
        <route id="LS3-LS8" edges="LS3 LS4 LS5 LS6 LS7 LS8" probability="1.18"/>
        <route id="LS3-LS9" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.19"/>
        <route id="LS3-LS10" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10" probability="1.25"/>
        <route id="LS3-LS11" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11" probability="1.28"/>
        <route id="LS3-54E7" edges="LS3 LS4 54E5 54E6 54E7" probability="1.33"/>
        <route id="LS3-LS14" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="13.66"/>
        <route id="LS3-50E7" edges="LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.28"/>
        <route id="LS3-55W7" edges="LS3 55W3 55W4 55W5 55W6 55W7" probability="1.29"/>
        <route id="LS3-3N14" edges="LS3 LS4 54E5 3N10 3N11 3N12 3N13 3N14" probability="1.25"/>
        <route id="LS3-3N4" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 3N4" probability="1.45"/>
        <route id="LS3-53W7" edges="LS3 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.27"/>
        <route id="LS3-46E7" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.29"/>
        <route id="LS3-PS13" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 PS10 PS11 PS12 PS13" probability="1.21"/>
        <route id="LS3-51W7" edges="LS3 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.25"/>
        <route id="LS3-45W4" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4" probability="1.12"/>
        <route id="LS3-49W7" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.23"/>
        <route id="LS3-45W5" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5" probability="1.07"/>
        <route id="LS3-45W6" edges="LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.41"/>
    </routeDistribution>
    <flow id="LS3" type="car" route="LS3" begin="61200" end="64800" period="exp(0.009725)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS4">
        <route id="LS4-54E6" edges="LS4 54E5 54E6" probability="1.04"/>
        <route id="LS4-53W4" edges="LS4 LS5 53W3 53W4" probability="1.01"/>
        <route id="LS4-54E7" edges="LS4 54E5 54E6 54E7" probability="1.31"/>
        <route id="LS4-LS14" edges="LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="12.62"/>
        <route id="LS4-3N8" edges="LS4 LS5 LS6 52E5 3N8" probability="1.11"/>
        <route id="LS4-52E7" edges="LS4 LS5 LS6 52E5 52E6 52E7" probability="1.24"/>
        <route id="LS4-47W3" edges="LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3" probability="1.0"/>
        <route id="LS4-50E7" edges="LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.26"/>
        <route id="LS4-53W7" edges="LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.25"/>
        <route id="LS4-PN13" edges="LS4 LS5 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.21"/>
        <route id="LS4-MN6" edges="LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 MN5 MN6" probability="1.26"/>
        <route id="LS4-PS13" edges="LS4 LS5 LS6 LS7 LS8 LS9 49W3 PS10 PS11 PS12 PS13" probability="1.2"/>
        <route id="LS4-49W6" edges="LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6" probability="1.14"/>
        <route id="LS4-49W7" edges="LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.21"/>
        <route id="LS4-47W7" edges="LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.28"/>
        <route id="LS4-5S14" edges="LS4 LS5 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.26"/>
        <route id="LS4-45W6" edges="LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.31"/>
        <route id="LS4-6N4" edges="LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 6N3 6N4" probability="1.16"/>
    </routeDistribution>
    <flow id="LS4" type="car" route="LS4" begin="61200" end="64800" period="exp(0.00913056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS5">
        <route id="LS5-LS14" edges="LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="16.28"/>
        <route id="LS5-52E7" edges="LS5 LS6 52E5 52E6 52E7" probability="1.51"/>
        <route id="LS5-2S7" edges="LS5 LS6 52E5 52E6 2S7" probability="1.19"/>
        <route id="LS5-3N11" edges="LS5 LS6 52E5 3N8 3N9 3N10 3N11" probability="1.45"/>
        <route id="LS5-48E7" edges="LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.56"/>
        <route id="LS5-53W7" edges="LS5 53W3 53W4 53W5 53W6 53W7" probability="1.52"/>
        <route id="LS5-51W6" edges="LS5 LS6 LS7 51W3 51W4 51W5 51W6" probability="1.18"/>
        <route id="LS5-MN6" edges="LS5 LS6 LS7 LS8 LS9 49W3 49W4 MN5 MN6" probability="1.52"/>
        <route id="LS5-46E7" edges="LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.54"/>
        <route id="LS5-MN14" edges="LS5 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.49"/>
        <route id="LS5-49W7" edges="LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.46"/>
        <route id="LS5-5S14" edges="LS5 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.52"/>
        <route id="LS5-58E7" edges="LS5 LS6 52E5 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.39"/>
        <route id="LS5-6N14" edges="LS5 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.42"/>
    </routeDistribution>
    <flow id="LS5" type="car" route="LS5" begin="61200" end="64800" period="exp(0.00973056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS6">
        <route id="LS6-LS10" edges="LS6 LS7 LS8 LS9 LS10" probability="1.48"/>
        <route id="LS6-LS13" edges="LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="LS6-LS14" edges="LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="15.57"/>
        <route id="LS6-52E7" edges="LS6 52E5 52E6 52E7" probability="1.49"/>
        <route id="LS6-50E6" edges="LS6 LS7 LS8 50E5 50E6" probability="1.18"/>
        <route id="LS6-46E5" edges="LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5" probability="1.31"/>
        <route id="LS6-50E7" edges="LS6 LS7 LS8 50E5 50E6 50E7" probability="1.51"/>
        <route id="LS6-48E6" edges="LS6 LS7 LS8 LS9 LS10 48E5 48E6" probability="1.0"/>
        <route id="LS6-46E7" edges="LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.53"/>
        <route id="LS6-51W7" edges="LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.48"/>
        <route id="LS6-MN11" edges="LS6 LS7 51W3 51W4 MN7 MN8 MN9 MN10 MN11" probability="1.4"/>
        <route id="LS6-49W7" edges="LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.45"/>
        <route id="LS6-58E4" edges="LS6 LS7 51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12 58E4" probability="1.7"/>
        <route id="LS6-45W6" edges="LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.61"/>
    </routeDistribution>
    <flow id="LS6" type="car" route="LS6" begin="61200" end="64800" period="exp(0.00936389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS7">
        <route id="LS7-LS10" edges="LS7 LS8 LS9 LS10" probability="1.46"/>
        <route id="LS7-LS11" edges="LS7 LS8 LS9 LS10 LS11" probability="1.49"/>
        <route id="LS7-LS12" edges="LS7 LS8 LS9 LS10 LS11 LS12" probability="1.26"/>
        <route id="LS7-LS14" edges="LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="15.51"/>
        <route id="LS7-50E7" edges="LS7 LS8 50E5 50E6 50E7" probability="1.49"/>
        <route id="LS7-48E6" edges="LS7 LS8 LS9 LS10 48E5 48E6" probability="1.0"/>
        <route id="LS7-48E7" edges="LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.53"/>
        <route id="LS7-46E7" edges="LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.5"/>
        <route id="LS7-51W7" edges="LS7 51W3 51W4 51W5 51W6 51W7" probability="1.46"/>
        <route id="LS7-49W7" edges="LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.43"/>
        <route id="LS7-47W7" edges="LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.51"/>
        <route id="LS7-MN14" edges="LS7 51W3 51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.46"/>
        <route id="LS7-3N14" edges="LS7 LS8 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.46"/>
        <route id="LS7-45W6" edges="LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.6"/>
    </routeDistribution>
    <flow id="LS7" type="car" route="LS7" begin="61200" end="64800" period="exp(0.00948889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS8">
        <route id="LS8-LS11" edges="LS8 LS9 LS10 LS11" probability="1.57"/>
        <route id="LS8-LS14" edges="LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="16.6"/>
        <route id="LS8-48E5" edges="LS8 LS9 LS10 48E5" probability="1.29"/>
        <route id="LS8-48E7" edges="LS8 LS9 LS10 48E5 48E6 48E7" probability="1.61"/>
        <route id="LS8-46E7" edges="LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.59"/>
        <route id="LS8-49W6" edges="LS8 LS9 49W3 49W4 49W5 49W6" probability="1.42"/>
        <route id="LS8-49W7" edges="LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="1.51"/>
        <route id="LS8-PN11" edges="LS8 LS9 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.29"/>
        <route id="LS8-3N14" edges="LS8 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.54"/>
        <route id="LS8-5S14" edges="LS8 LS9 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="1.57"/>
        <route id="LS8-6N10" edges="LS8 LS9 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10" probability="1.58"/>
        <route id="LS8-6N14" edges="LS8 LS9 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.47"/>
        <route id="LS8-57W7" edges="LS8 LS9 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.56"/>
    </routeDistribution>
    <flow id="LS8" type="car" route="LS8" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS9">
        <route id="LS9-LS12" edges="LS9 LS10 LS11 LS12" probability="1.46"/>
        <route id="LS9-LS13" edges="LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="LS9-LS14" edges="LS9 LS10 LS11 LS12 LS13 LS14" probability="18.22"/>
        <route id="LS9-48E7" edges="LS9 LS10 48E5 48E6 48E7" probability="1.77"/>
        <route id="LS9-46E7" edges="LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.75"/>
        <route id="LS9-PS13" edges="LS9 49W3 PS10 PS11 PS12 PS13" probability="1.64"/>
        <route id="LS9-MN3" edges="LS9 LS10 LS11 47W3 47W4 MN3" probability="1.99"/>
        <route id="LS9-2S14" edges="LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="1.65"/>
        <route id="LS9-5S14" edges="LS9 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="1.72"/>
        <route id="LS9-MN14" edges="LS9 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.69"/>
        <route id="LS9-3N14" edges="LS9 LS10 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.69"/>
    </routeDistribution>
    <flow id="LS9" type="car" route="LS9" begin="61200" end="64800" period="exp(0.00960556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS10">
        <route id="LS10-LS13" edges="LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="LS10-LS14" edges="LS10 LS11 LS12 LS13 LS14" probability="18.11"/>
        <route id="LS10-48E7" edges="LS10 48E5 48E6 48E7" probability="1.76"/>
        <route id="LS10-46E6" edges="LS10 LS11 LS12 46E5 46E6" probability="1.76"/>
        <route id="LS10-46E7" edges="LS10 LS11 LS12 46E5 46E6 46E7" probability="1.74"/>
        <route id="LS10-PS13" edges="LS10 LS11 47W3 PS12 PS13" probability="1.63"/>
        <route id="LS10-2S14" edges="LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="1.64"/>
        <route id="LS10-47W7" edges="LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.75"/>
        <route id="LS10-45W6" edges="LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.87"/>
        <route id="LS10-PN13" edges="LS10 LS11 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.65"/>
        <route id="LS10-MN14" edges="LS10 LS11 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.68"/>
    </routeDistribution>
    <flow id="LS10" type="car" route="LS10" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS11">
        <route id="LS11-LS14" edges="LS11 LS12 LS13 LS14" probability="18.29"/>
        <route id="LS11-45W3" edges="LS11 LS12 LS13 45W3" probability="1.55"/>
        <route id="LS11-46E7" edges="LS11 LS12 46E5 46E6 46E7" probability="1.8"/>
        <route id="LS11-5S13" edges="LS11 47W3 47W4 47W5 5S12 5S13" probability="1.36"/>
        <route id="LS11-2S14" edges="LS11 LS12 46E5 46E6 2S13 2S14" probability="1.7"/>
        <route id="LS11-47W7" edges="LS11 47W3 47W4 47W5 47W6 47W7" probability="1.81"/>
        <route id="LS11-MN8" edges="LS11 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8" probability="1.82"/>
        <route id="LS11-45W6" edges="LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.89"/>
        <route id="LS11-PN13" edges="LS11 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.71"/>
        <route id="LS11-55W7" edges="LS11 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.8"/>
    </routeDistribution>
    <flow id="LS11" type="car" route="LS11" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS12">
        <route id="LS12-LS14" edges="LS12 LS13 LS14" probability="27.14"/>
        <route id="LS12-46E7" edges="LS12 46E5 46E6 46E7" probability="2.6"/>
        <route id="LS12-2S14" edges="LS12 46E5 46E6 2S13 2S14" probability="2.46"/>
        <route id="LS12-6N14" edges="LS12 LS13 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 6N11 6N12 6N13 6N14" probability="2.4"/>
    </routeDistribution>
    <flow id="LS12" type="car" route="LS12" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="LS13">
        <route id="LS13-46E7" edges="LS13 45W3 MN1 46E3 46E4 46E5 46E6 46E7" probability="11.93"/>
        <route id="LS13-52E7" edges="LS13 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="11.66"/>
        <route id="LS13-6N14" edges="LS13 45W3 45W4 45W5 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="11.01"/>
    </routeDistribution>
    <flow id="LS13" type="car" route="LS13" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N1">
        <route id="3N1-3N4" edges="3N1 3N2 3N3 3N4" probability="1.07"/>
        <route id="3N1-3N5" edges="3N1 3N2 3N3 3N4 3N5" probability="1.05"/>
        <route id="3N1-3N7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7" probability="1.06"/>
        <route id="3N1-46E7" edges="3N1 46E6 46E7" probability="1.0"/>
        <route id="3N1-3N9" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9" probability="1.0"/>
        <route id="3N1-3N10" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10" probability="1.0"/>
        <route id="3N1-48E7" edges="3N1 3N2 3N3 48E6 48E7" probability="1.0"/>
        <route id="3N1-3N12" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N1-3N13" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.0"/>
        <route id="3N1-PS13" edges="3N1 3N2 47W2 47W3 PS12 PS13" probability="1.0"/>
        <route id="3N1-52E7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 52E6 52E7" probability="1.0"/>
        <route id="3N1-3N14" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="15.02"/>
        <route id="3N1-PN5" edges="3N1 3N2 3N3 3N4 49W2 49W3 PN4 PN5" probability="1.0"/>
        <route id="3N1-54E7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 54E7" probability="1.0"/>
        <route id="3N1-47W6" edges="3N1 3N2 47W2 47W3 47W4 47W5 47W6" probability="1.0"/>
        <route id="3N1-53W4" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4" probability="1.0"/>
        <route id="3N1-56E7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.0"/>
        <route id="3N1-47W7" edges="3N1 3N2 47W2 47W3 47W4 47W5 47W6 47W7" probability="1.0"/>
        <route id="3N1-49W6" edges="3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6" probability="1.0"/>
        <route id="3N1-55W4" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4" probability="1.0"/>
        <route id="3N1-57E7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="1.0"/>
        <route id="3N1-49W7" edges="3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.0"/>
        <route id="3N1-58E7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.0"/>
        <route id="3N1-5S7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 5S6 5S7" probability="1.0"/>
        <route id="3N1-53W7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.0"/>
        <route id="3N1-PN13" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.0"/>
        <route id="3N1-MN14" edges="3N1 3N2 3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.0"/>
        <route id="3N1-57W7" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.0"/>
        <route id="3N1-6N14" edges="3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.0"/>
    </routeDistribution>
    <flow id="3N1" type="car" route="3N1" begin="61200" end="64800" period="exp(0.012)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N2">
        <route id="3N2-3N5" edges="3N2 3N3 3N4 3N5" probability="1.31"/>
        <route id="3N2-3N11" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.0"/>
        <route id="3N2-50E7" edges="3N2 3N3 3N4 3N5 50E6 50E7" probability="1.13"/>
        <route id="3N2-3N12" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N2-3N13" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.07"/>
        <route id="3N2-52E7" edges="3N2 3N3 3N4 3N5 3N6 3N7 52E6 52E7" probability="1.13"/>
        <route id="3N2-3N14" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="19.21"/>
        <route id="3N2-54E7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6 54E7" probability="1.15"/>
        <route id="3N2-53W4" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4" probability="1.0"/>
        <route id="3N2-56E7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.13"/>
        <route id="3N2-53W5" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5" probability="1.06"/>
        <route id="3N2-57E7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="1.06"/>
        <route id="3N2-49W7" edges="3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.09"/>
        <route id="3N2-58E7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.11"/>
        <route id="3N2-51W6" edges="3N2 3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6" probability="1.0"/>
        <route id="3N2-57W4" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4" probability="1.0"/>
        <route id="3N2-51W7" edges="3N2 3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.13"/>
        <route id="3N2-53W7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.05"/>
        <route id="3N2-PN13" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.01"/>
        <route id="3N2-55W7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.3"/>
        <route id="3N2-MN14" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.03"/>
        <route id="3N2-57W7" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.25"/>
        <route id="3N2-6N14" edges="3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.01"/>
    </routeDistribution>
    <flow id="3N2" type="car" route="3N2" begin="61200" end="64800" period="exp(0.0120083)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N3">
        <route id="3N3-3N6" edges="3N3 3N4 3N5 3N6" probability="1.15"/>
        <route id="3N3-3N7" edges="3N3 3N4 3N5 3N6 3N7" probability="1.13"/>
        <route id="3N3-3N8" edges="3N3 3N4 3N5 3N6 3N7 3N8" probability="1.0"/>
        <route id="3N3-3N9" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9" probability="1.0"/>
        <route id="3N3-48E7" edges="3N3 48E6 48E7" probability="1.08"/>
        <route id="3N3-50E7" edges="3N3 3N4 3N5 50E6 50E7" probability="1.0"/>
        <route id="3N3-3N12" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N3-3N13" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.0"/>
        <route id="3N3-52E7" edges="3N3 3N4 3N5 3N6 3N7 52E6 52E7" probability="1.0"/>
        <route id="3N3-54E6" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 54E6" probability="1.0"/>
        <route id="3N3-3N14" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="16.57"/>
        <route id="3N3-2S14" edges="3N3 48E6 2S11 2S12 2S13 2S14" probability="1.0"/>
        <route id="3N3-2S8" edges="3N3 3N4 3N5 3N6 3N7 52E6 2S7 2S8" probability="1.0"/>
        <route id="3N3-56E7" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.04"/>
        <route id="3N3-57E7" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="1.0"/>
        <route id="3N3-49W7" edges="3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.0"/>
        <route id="3N3-58E7" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.0"/>
        <route id="3N3-51W6" edges="3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6" probability="1.0"/>
        <route id="3N3-51W7" edges="3N3 3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.0"/>
        <route id="3N3-53W6" edges="3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6" probability="1.0"/>
        <route id="3N3-5S14" edges="3N3 3N4 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="1.0"/>
        <route id="3N3-53W7" edges="3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.0"/>
        <route id="3N3-6N7" edges="3N3 3N4 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7" probability="1.09"/>
        <route id="3N3-MN14" edges="3N3 3N4 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.0"/>
        <route id="3N3-57W7" edges="3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.08"/>
        <route id="3N3-6N14" edges="3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.0"/>
    </routeDistribution>
    <flow id="3N3" type="car" route="3N3" begin="61200" end="64800" period="exp(0.0117056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N4">
        <route id="3N4-3N7" edges="3N4 3N5 3N6 3N7" probability="1.24"/>
        <route id="3N4-3N8" edges="3N4 3N5 3N6 3N7 3N8" probability="1.0"/>
        <route id="3N4-3N9" edges="3N4 3N5 3N6 3N7 3N8 3N9" probability="1.08"/>
        <route id="3N4-50E6" edges="3N4 3N5 50E6" probability="1.0"/>
        <route id="3N4-3N11" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.01"/>
        <route id="3N4-3N12" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N4-52E7" edges="3N4 3N5 3N6 3N7 52E6 52E7" probability="1.15"/>
        <route id="3N4-3N14" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="19.42"/>
        <route id="3N4-53W3" edges="3N4 3N5 3N6 3N7 3N8 53W2 53W3" probability="1.0"/>
        <route id="3N4-LS13" edges="3N4 49W2 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="3N4-55W3" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3" probability="1.0"/>
        <route id="3N4-LS14" edges="3N4 49W2 LS10 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="3N4-57E6" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6" probability="1.13"/>
        <route id="3N4-56E7" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.14"/>
        <route id="3N4-49W7" edges="3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.1"/>
        <route id="3N4-58E7" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.12"/>
        <route id="3N4-57W4" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4" probability="1.0"/>
        <route id="3N4-51W7" edges="3N4 3N5 3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.14"/>
        <route id="3N4-53W7" edges="3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.06"/>
        <route id="3N4-55W7" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.32"/>
        <route id="3N4-MN14" edges="3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.04"/>
        <route id="3N4-57W7" edges="3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.27"/>
        <route id="3N4-6N14" edges="3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.0"/>
    </routeDistribution>
    <flow id="3N4" type="car" route="3N4" begin="61200" end="64800" period="exp(0.0120056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N5">
        <route id="3N5-3N10" edges="3N5 3N6 3N7 3N8 3N9 3N10" probability="1.06"/>
        <route id="3N5-50E6" edges="3N5 50E6" probability="1.0"/>
        <route id="3N5-51W2" edges="3N5 3N6 51W2" probability="1.04"/>
        <route id="3N5-50E7" edges="3N5 50E6 50E7" probability="1.14"/>
        <route id="3N5-3N12" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N5-52E7" edges="3N5 3N6 3N7 52E6 52E7" probability="1.14"/>
        <route id="3N5-3N14" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="19.34"/>
        <route id="3N5-56E7" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.13"/>
        <route id="3N5-57E7" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57E6 57E7" probability="1.06"/>
        <route id="3N5-48E7" edges="3N5 50E6 2S9 2S10 48E7" probability="1.09"/>
        <route id="3N5-2S14" edges="3N5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.01"/>
        <route id="3N5-58E7" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.11"/>
        <route id="3N5-LS14" edges="3N5 3N6 51W2 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="3N5-52E5" edges="3N5 3N6 3N7 3N8 53W2 LS6 52E5" probability="1.0"/>
        <route id="3N5-2S4" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 56E6 2S3 2S4" probability="1.29"/>
        <route id="3N5-PS13" edges="3N5 3N6 51W2 51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.01"/>
        <route id="3N5-51W7" edges="3N5 3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.14"/>
        <route id="3N5-53W6" edges="3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6" probability="1.03"/>
        <route id="3N5-5S12" edges="3N5 3N6 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12" probability="1.0"/>
        <route id="3N5-55W7" edges="3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.31"/>
        <route id="3N5-5S14" edges="3N5 3N6 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.06"/>
        <route id="3N5-57W7" edges="3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.26"/>
        <route id="3N5-6N14" edges="3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.01"/>
    </routeDistribution>
    <flow id="3N5" type="car" route="3N5" begin="61200" end="64800" period="exp(0.0120083)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N6">
        <route id="3N6-3N10" edges="3N6 3N7 3N8 3N9 3N10" probability="1.31"/>
        <route id="3N6-3N12" edges="3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N6-51W3" edges="3N6 51W2 51W3" probability="1.0"/>
        <route id="3N6-52E7" edges="3N6 3N7 52E6 52E7" probability="1.42"/>
        <route id="3N6-3N14" edges="3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="23.97"/>
        <route id="3N6-53W3" edges="3N6 3N7 3N8 53W2 53W3" probability="1.18"/>
        <route id="3N6-54E7" edges="3N6 3N7 3N8 3N9 54E6 54E7" probability="1.44"/>
        <route id="3N6-51W5" edges="3N6 51W2 51W3 51W4 51W5" probability="1.07"/>
        <route id="3N6-56E7" edges="3N6 3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.41"/>
        <route id="3N6-58E7" edges="3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.38"/>
        <route id="3N6-PS13" edges="3N6 51W2 51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.25"/>
        <route id="3N6-51W7" edges="3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.41"/>
        <route id="3N6-53W7" edges="3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.31"/>
        <route id="3N6-5S14" edges="3N6 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.31"/>
        <route id="3N6-57W7" edges="3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.57"/>
        <route id="3N6-6N14" edges="3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.23"/>
    </routeDistribution>
    <flow id="3N6" type="car" route="3N6" begin="61200" end="64800" period="exp(0.0120167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N7">
        <route id="3N7-3N12" edges="3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="3N7-53W2" edges="3N7 3N8 53W2" probability="1.34"/>
        <route id="3N7-54E6" edges="3N7 3N8 3N9 54E6" probability="1.17"/>
        <route id="3N7-3N14" edges="3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="25.43"/>
        <route id="3N7-56E7" edges="3N7 3N8 3N9 3N10 3N11 56E6 56E7" probability="1.51"/>
        <route id="3N7-58E7" edges="3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.47"/>
        <route id="3N7-LS2" edges="3N7 3N8 3N9 3N10 3N11 3N12 57W2 LS2" probability="1.49"/>
        <route id="3N7-LS3" edges="3N7 3N8 3N9 3N10 3N11 3N12 57W2 LS2 LS3" probability="1.09"/>
        <route id="3N7-2S14" edges="3N7 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.35"/>
        <route id="3N7-53W7" edges="3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.41"/>
        <route id="3N7-PS13" edges="3N7 3N8 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.34"/>
        <route id="3N7-55W7" edges="3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.73"/>
        <route id="3N7-MN14" edges="3N7 3N8 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.39"/>
        <route id="3N7-6N11" edges="3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11" probability="1.0"/>
    </routeDistribution>
    <flow id="3N7" type="car" route="3N7" begin="61200" end="64800" period="exp(0.0118667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N8">
        <route id="3N8-3N11" edges="3N8 3N9 3N10 3N11" probability="1.48"/>
        <route id="3N8-3N12" edges="3N8 3N9 3N10 3N11 3N12" probability="1.06"/>
        <route id="3N8-3N14" edges="3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="27.66"/>
        <route id="3N8-53W4" edges="3N8 53W2 53W3 53W4" probability="1.18"/>
        <route id="3N8-56E7" edges="3N8 3N9 3N10 3N11 56E6 56E7" probability="1.66"/>
        <route id="3N8-58E7" edges="3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.59"/>
        <route id="3N8-2S7" edges="3N8 3N9 54E6 2S5 2S6 2S7" probability="1.21"/>
        <route id="3N8-PS13" edges="3N8 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.48"/>
        <route id="3N8-2S14" edges="3N8 3N9 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.49"/>
        <route id="3N8-57W7" edges="3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.81"/>
        <route id="3N8-5S14" edges="3N8 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.55"/>
    </routeDistribution>
    <flow id="3N8" type="car" route="3N8" begin="61200" end="64800" period="exp(0.0117139)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N9">
        <route id="3N9-3N12" edges="3N9 3N10 3N11 3N12" probability="1.07"/>
        <route id="3N9-3N14" edges="3N9 3N10 3N11 3N12 3N13 3N14" probability="29.04"/>
        <route id="3N9-56E7" edges="3N9 3N10 3N11 56E6 56E7" probability="1.69"/>
        <route id="3N9-58E7" edges="3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.67"/>
        <route id="3N9-PN13" edges="3N9 3N10 3N11 3N12 57W2 57W3 PN12 PN13" probability="1.51"/>
        <route id="3N9-55W7" edges="3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.97"/>
        <route id="3N9-57W7" edges="3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.9"/>
        <route id="3N9-LS14" edges="3N9 3N10 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.44"/>
        <route id="3N9-6N14" edges="3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="1.47"/>
        <route id="3N9-58E2" edges="3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 6N13 58E1 58E2" probability="2.03"/>
    </routeDistribution>
    <flow id="3N9" type="car" route="3N9" begin="61200" end="64800" period="exp(0.0121639)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N10">
        <route id="3N10-3N14" edges="3N10 3N11 3N12 3N13 3N14" probability="28.12"/>
        <route id="3N10-56E7" edges="3N10 3N11 56E6 56E7" probability="1.74"/>
        <route id="3N10-58E6" edges="3N10 3N11 3N12 3N13 58E6" probability="1.59"/>
        <route id="3N10-57E7" edges="3N10 3N11 3N12 57E6 57E7" probability="1.63"/>
        <route id="3N10-57W4" edges="3N10 3N11 3N12 57W2 57W3 57W4" probability="1.52"/>
        <route id="3N10-57W7" edges="3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.84"/>
        <route id="3N10-LS14" edges="3N10 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.48"/>
        <route id="3N10-PS13" edges="3N10 55W2 55W3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.54"/>
        <route id="3N10-5S14" edges="3N10 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.62"/>
    </routeDistribution>
    <flow id="3N10" type="car" route="3N10" begin="61200" end="64800" period="exp(0.0114111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N11">
        <route id="3N11-3N14" edges="3N11 3N12 3N13 3N14" probability="37.91"/>
        <route id="3N11-6N14" edges="3N11 3N12 57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="1.92"/>
        <route id="3N11-PS13" edges="3N11 3N12 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.95"/>
        <route id="3N11-51W7" edges="3N11 3N12 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="2.01"/>
    </routeDistribution>
    <flow id="3N11" type="car" route="3N11" begin="61200" end="64800" period="exp(0.0121639)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N12">
        <route id="3N12-3N14" edges="3N12 3N13 3N14" probability="40.76"/>
        <route id="3N12-57W7" edges="3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="2.66"/>
        <route id="3N12-PS11" edges="3N12 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.64"/>
        <route id="3N12-2S14" edges="3N12 57E6 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.96"/>
    </routeDistribution>
    <flow id="3N12" type="car" route="3N12" begin="61200" end="64800" period="exp(0.0130611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="3N13">
        <route id="3N13-58E7" edges="3N13 58E6 58E7" probability="25.19"/>
        <route id="3N13-2S14" edges="3N13 58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="21.29"/>
    </routeDistribution>
    <flow id="3N13" type="car" route="3N13" begin="61200" end="64800" period="exp(0.0129111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S1">
        <route id="2S1-2S5" edges="2S1 2S2 2S3 2S4 2S5" probability="1.0"/>
        <route id="2S1-2S6" edges="2S1 2S2 2S3 2S4 2S5 2S6" probability="1.0"/>
        <route id="2S1-56E7" edges="2S1 2S2 56E7" probability="1.04"/>
        <route id="2S1-2S8" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="2S1-54E7" edges="2S1 2S2 2S3 2S4 54E7" probability="1.01"/>
        <route id="2S1-52E7" edges="2S1 2S2 2S3 2S4 2S5 2S6 52E7" probability="1.0"/>
        <route id="2S1-2S13" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S1-48E7" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="1.0"/>
        <route id="2S1-2S14" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="18.08"/>
        <route id="2S1-PN13" edges="2S1 57W1 57W2 57W3 PN12 PN13" probability="1.0"/>
        <route id="2S1-3N8" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 3N7 3N8" probability="1.0"/>
        <route id="2S1-49W3" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3" probability="1.02"/>
        <route id="2S1-55W7" edges="2S1 2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.0"/>
        <route id="2S1-53W7" edges="2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.0"/>
        <route id="2S1-LS14" edges="2S1 2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="2S1-51W7" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.0"/>
        <route id="2S1-45W4" edges="2S1 57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4" probability="1.0"/>
        <route id="2S1-49W7" edges="2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.0"/>
        <route id="2S1-47W7" edges="2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.0"/>
        <route id="2S1-5S14" edges="2S1 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.01"/>
    </routeDistribution>
    <flow id="2S1" type="car" route="2S1" begin="61200" end="64800" period="exp(0.0103222)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S2">
        <route id="2S2-2S6" edges="2S2 2S3 2S4 2S5 2S6" probability="1.0"/>
        <route id="2S2-2S8" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="2S2-54E7" edges="2S2 2S3 2S4 54E7" probability="1.01"/>
        <route id="2S2-52E7" edges="2S2 2S3 2S4 2S5 2S6 52E7" probability="1.0"/>
        <route id="2S2-53W1" edges="2S2 2S3 2S4 2S5 53W1" probability="1.03"/>
        <route id="2S2-2S11" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="2S2-2S12" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="2S2-2S13" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S2-48E7" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="1.0"/>
        <route id="2S2-2S14" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="18.51"/>
        <route id="2S2-3N14" edges="2S2 2S3 55W1 3N11 3N12 3N13 3N14" probability="1.01"/>
        <route id="2S2-49W2" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2" probability="1.0"/>
        <route id="2S2-LS7" edges="2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7" probability="1.0"/>
        <route id="2S2-49W5" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5" probability="1.01"/>
        <route id="2S2-5S8" edges="2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8" probability="1.01"/>
        <route id="2S2-LS14" edges="2S2 2S3 2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.0"/>
        <route id="2S2-51W7" edges="2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.0"/>
        <route id="2S2-49W7" edges="2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.0"/>
        <route id="2S2-6N14" edges="2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 6N14" probability="1.01"/>
        <route id="2S2-47W7" edges="2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.0"/>
    </routeDistribution>
    <flow id="2S2" type="car" route="2S2" begin="61200" end="64800" period="exp(0.0104417)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S3">
        <route id="2S3-2S7" edges="2S3 2S4 2S5 2S6 2S7" probability="1.0"/>
        <route id="2S3-2S8" edges="2S3 2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="2S3-2S10" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="2S3-2S11" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="2S3-2S12" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="2S3-50E7" edges="2S3 2S4 2S5 2S6 2S7 2S8 50E7" probability="1.0"/>
        <route id="2S3-2S13" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S3-48E7" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="1.0"/>
        <route id="2S3-2S14" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="14.99"/>
        <route id="2S3-46E7" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="1.0"/>
        <route id="2S3-49W2" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2" probability="1.0"/>
        <route id="2S3-PN13" edges="2S3 55W1 55W2 55W3 PN10 PN11 PN12 PN13" probability="1.0"/>
        <route id="2S3-49W4" edges="2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4" probability="1.0"/>
        <route id="2S3-55W7" edges="2S3 55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="1.0"/>
        <route id="2S3-53W6" edges="2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 53W6" probability="1.0"/>
        <route id="2S3-53W7" edges="2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.0"/>
        <route id="2S3-6N14" edges="2S3 55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 6N14" probability="1.0"/>
        <route id="2S3-57W7" edges="2S3 55W1 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.0"/>
        <route id="2S3-47W7" edges="2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.0"/>
        <route id="2S3-5S14" edges="2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.0"/>
        <route id="2S3-45W6" edges="2S3 2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.0"/>
    </routeDistribution>
    <flow id="2S3" type="car" route="2S3" begin="61200" end="64800" period="exp(0.00971944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S4">
        <route id="2S4-2S7" edges="2S4 2S5 2S6 2S7" probability="1.0"/>
        <route id="2S4-2S8" edges="2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="2S4-2S10" edges="2S4 2S5 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="2S4-52E7" edges="2S4 2S5 2S6 52E7" probability="1.03"/>
        <route id="2S4-2S12" edges="2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="2S4-51W1" edges="2S4 2S5 2S6 2S7 51W1" probability="1.06"/>
        <route id="2S4-2S13" edges="2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S4-48E7" edges="2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="1.07"/>
        <route id="2S4-2S14" edges="2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="18.59"/>
        <route id="2S4-46E7" edges="2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="1.06"/>
        <route id="2S4-PN10" edges="2S4 2S5 53W1 53W2 53W3 PN8 PN9 PN10" probability="1.0"/>
        <route id="2S4-LS14" edges="2S4 2S5 53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.01"/>
        <route id="2S4-MN14" edges="2S4 2S5 53W1 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.03"/>
        <route id="2S4-49W7" edges="2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.01"/>
        <route id="2S4-45W5" edges="2S4 2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5" probability="1.0"/>
    </routeDistribution>
    <flow id="2S4" type="car" route="2S4" begin="61200" end="64800" period="exp(0.00912778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S5">
        <route id="2S5-2S8" edges="2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="2S5-2S10" edges="2S5 2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="2S5-53W1" edges="2S5 53W1" probability="1.22"/>
        <route id="2S5-50E7" edges="2S5 2S6 2S7 2S8 50E7" probability="1.15"/>
        <route id="2S5-2S13" edges="2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S5-2S14" edges="2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="21.82"/>
        <route id="2S5-49W2" edges="2S5 2S6 2S7 2S8 2S9 49W1 49W2" probability="1.08"/>
        <route id="2S5-53W7" edges="2S5 53W1 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.14"/>
        <route id="2S5-51W7" edges="2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.12"/>
        <route id="2S5-49W7" edges="2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.1"/>
        <route id="2S5-47W7" edges="2S5 53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.17"/>
        <route id="2S5-6N14" edges="2S5 53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.07"/>
        <route id="2S5-57W7" edges="2S5 53W1 53W2 53W3 53W4 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.14"/>
    </routeDistribution>
    <flow id="2S5" type="car" route="2S5" begin="61200" end="64800" period="exp(0.009725)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S6">
        <route id="2S6-2S9" edges="2S6 2S7 2S8 2S9" probability="1.0"/>
        <route id="2S6-2S10" edges="2S6 2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="2S6-50E7" edges="2S6 2S7 2S8 50E7" probability="1.1"/>
        <route id="2S6-2S13" edges="2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S6-48E7" edges="2S6 2S7 2S8 2S9 2S10 48E7" probability="1.13"/>
        <route id="2S6-2S14" edges="2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="20.09"/>
        <route id="2S6-45W1" edges="2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1" probability="1.0"/>
        <route id="2S6-47W4" edges="2S6 2S7 2S8 2S9 2S10 2S11 47W1 47W2 47W3 47W4" probability="1.04"/>
        <route id="2S6-3N14" edges="2S6 2S7 51W1 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.08"/>
        <route id="2S6-LS14" edges="2S6 2S7 51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.01"/>
        <route id="2S6-PN13" edges="2S6 2S7 51W1 51W2 51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.06"/>
        <route id="2S6-45W6" edges="2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.17"/>
        <route id="2S6-6N4" edges="2S6 2S7 2S8 2S9 2S10 2S11 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4" probability="1.02"/>
        <route id="2S6-6N14" edges="2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.03"/>
    </routeDistribution>
    <flow id="2S6" type="car" route="2S6" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S7">
        <route id="2S7-2S10" edges="2S7 2S8 2S9 2S10" probability="1.0"/>
        <route id="2S7-50E7" edges="2S7 2S8 50E7" probability="1.17"/>
        <route id="2S7-48E7" edges="2S7 2S8 2S9 2S10 48E7" probability="1.2"/>
        <route id="2S7-2S14" edges="2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="21.61"/>
        <route id="2S7-46E7" edges="2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="1.18"/>
        <route id="2S7-3N9" edges="2S7 51W1 3N7 3N8 3N9" probability="1.19"/>
        <route id="2S7-51W5" edges="2S7 51W1 51W2 51W3 51W4 51W5" probability="1.0"/>
        <route id="2S7-47W4" edges="2S7 2S8 2S9 2S10 2S11 47W1 47W2 47W3 47W4" probability="1.11"/>
        <route id="2S7-51W7" edges="2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.14"/>
        <route id="2S7-49W7" edges="2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.12"/>
        <route id="2S7-47W7" edges="2S7 2S8 2S9 2S10 2S11 47W1 47W2 47W3 47W4 47W5 47W6 47W7" probability="1.19"/>
        <route id="2S7-45W6" edges="2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.26"/>
    </routeDistribution>
    <flow id="2S7" type="car" route="2S7" begin="61200" end="64800" period="exp(0.00949167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S8">
        <route id="2S8-2S11" edges="2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="2S8-2S12" edges="2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="2S8-48E7" edges="2S8 2S9 2S10 48E7" probability="1.36"/>
        <route id="2S8-2S14" edges="2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="24.83"/>
        <route id="2S8-46E7" edges="2S8 2S9 2S10 2S11 2S12 46E7" probability="1.34"/>
        <route id="2S8-PS13" edges="2S8 2S9 49W1 49W2 49W3 PS10 PS11 PS12 PS13" probability="1.26"/>
        <route id="2S8-49W7" edges="2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.27"/>
        <route id="2S8-3N14" edges="2S8 2S9 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.3"/>
        <route id="2S8-6N14" edges="2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.24"/>
    </routeDistribution>
    <flow id="2S8" type="car" route="2S8" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S9">
        <route id="2S9-48E7" edges="2S9 2S10 48E7" probability="1.38"/>
        <route id="2S9-2S14" edges="2S9 2S10 2S11 2S12 2S13 2S14" probability="25.22"/>
        <route id="2S9-49W7" edges="2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="1.29"/>
        <route id="2S9-3N14" edges="2S9 49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.32"/>
        <route id="2S9-5S14" edges="2S9 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="1.34"/>
        <route id="2S9-45W6" edges="2S9 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.47"/>
        <route id="2S9-MN14" edges="2S9 49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.32"/>
        <route id="2S9-6N14" edges="2S9 49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.26"/>
    </routeDistribution>
    <flow id="2S9" type="car" route="2S9" begin="61200" end="64800" period="exp(0.00961111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S10">
        <route id="2S10-2S13" edges="2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="2S10-2S14" edges="2S10 2S11 2S12 2S13 2S14" probability="22.99"/>
        <route id="2S10-46E7" edges="2S10 2S11 2S12 46E7" probability="1.24"/>
        <route id="2S10-45W1" edges="2S10 2S11 2S12 2S13 45W1" probability="1.0"/>
        <route id="2S10-45W2" edges="2S10 2S11 2S12 2S13 45W1 45W2" probability="1.0"/>
        <route id="2S10-3N5" edges="2S10 2S11 47W1 3N3 3N4 3N5" probability="1.41"/>
        <route id="2S10-47W7" edges="2S10 2S11 47W1 47W2 47W3 47W4 47W5 47W6 47W7" probability="1.25"/>
        <route id="2S10-5S14" edges="2S10 2S11 47W1 47W2 47W3 47W4 47W5 5S12 5S13 5S14" probability="1.22"/>
        <route id="2S10-45W6" edges="2S10 2S11 47W1 47W2 47W3 47W4 47W5 5S12 5S13 45W5 45W6" probability="1.34"/>
        <route id="2S10-6N12" edges="2S10 2S11 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="2S10-6N14" edges="2S10 2S11 47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.14"/>
    </routeDistribution>
    <flow id="2S10" type="car" route="2S10" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S11">
        <route id="2S11-2S14" edges="2S11 2S12 2S13 2S14" probability="21.97"/>
        <route id="2S11-46E7" edges="2S11 2S12 46E7" probability="1.21"/>
        <route id="2S11-47W2" edges="2S11 47W1 47W2" probability="1.21"/>
        <route id="2S11-45W3" edges="2S11 2S12 2S13 45W1 45W2 45W3" probability="1.05"/>
        <route id="2S11-LS14" edges="2S11 47W1 47W2 LS12 LS13 LS14" probability="1.1"/>
        <route id="2S11-3N10" edges="2S11 47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10" probability="1.2"/>
        <route id="2S11-47W7" edges="2S11 47W1 47W2 47W3 47W4 47W5 47W6 47W7" probability="1.22"/>
        <route id="2S11-5S14" edges="2S11 47W1 47W2 47W3 47W4 47W5 5S12 5S13 5S14" probability="1.2"/>
        <route id="2S11-45W6" edges="2S11 47W1 47W2 47W3 47W4 47W5 5S12 5S13 45W5 45W6" probability="1.28"/>
        <route id="2S11-MN14" edges="2S11 47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.18"/>
        <route id="2S11-6N14" edges="2S11 47W1 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.12"/>
    </routeDistribution>
    <flow id="2S11" type="car" route="2S11" begin="61200" end="64800" period="exp(0.00937222)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S12">
        <route id="2S12-2S14" edges="2S12 2S13 2S14" probability="29.97"/>
        <route id="2S12-45W3" edges="2S12 2S13 45W1 45W2 45W3" probability="1.39"/>
        <route id="2S12-45W6" edges="2S12 2S13 45W1 45W2 45W3 45W4 45W5 45W6" probability="1.74"/>
        <route id="2S12-6N14" edges="2S12 2S13 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.49"/>
    </routeDistribution>
    <flow id="2S12" type="car" route="2S12" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="2S13">
        <route id="2S13-MN2" edges="2S13 45W1 45W2 45W3 MN1 MN2" probability="5.75"/>
        <route id="2S13-5S14" edges="2S13 45W1 45W2 45W3 45W4 5S14" probability="5.76"/>
        <route id="2S13-45W6" edges="2S13 45W1 45W2 45W3 45W4 45W5 45W6" probability="6.3"/>
        <route id="2S13-49W7" edges="2S13 45W1 3N1 3N2 3N3 3N4 49W2 49W3 49W4 49W5 49W6 49W7" probability="5.55"/>
        <route id="2S13-MN14" edges="2S13 45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="5.67"/>
        <route id="2S13-PN13" edges="2S13 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="5.56"/>
    </routeDistribution>
    <flow id="2S13" type="car" route="2S13" begin="61200" end="64800" period="exp(0.00960833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="45W1">
        <route id="45W1-LS14" edges="45W1 45W2 LS14" probability="2.24"/>
        <route id="45W1-48E7" edges="45W1 3N1 3N2 3N3 48E6 48E7" probability="2.13"/>
        <route id="45W1-45W6" edges="45W1 45W2 45W3 45W4 45W5 45W6" probability="10.28"/>
        <route id="45W1-3N14" edges="45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="3.09"/>
        <route id="45W1-MN14" edges="45W1 45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.62"/>
        <route id="45W1-6N14" edges="45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.21"/>
    </routeDistribution>
    <flow id="45W1" type="car" route="45W1" begin="61200" end="64800" period="exp(0.00654722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="45W2">
        <route id="45W2-45W3" edges="45W2 45W3" probability="1.54"/>
        <route id="45W2-5S14" edges="45W2 45W3 45W4 5S14" probability="1.84"/>
        <route id="45W2-45W6" edges="45W2 45W3 45W4 45W5 45W6" probability="6.14"/>
        <route id="45W2-MN8" edges="45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8" probability="1.81"/>
        <route id="45W2-MN14" edges="45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.73"/>
        <route id="45W2-57W7" edges="45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.75"/>
        <route id="45W2-3N14" edges="45W2 45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5 3N12 3N13 3N14" probability="1.73"/>
    </routeDistribution>
    <flow id="45W2" type="car" route="45W2" begin="61200" end="64800" period="exp(0.00459444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="45W3">
        <route id="45W3-45W5" edges="45W3 45W4 45W5" probability="1.58"/>
        <route id="45W3-5S14" edges="45W3 45W4 5S14" probability="4.0"/>
        <route id="45W3-45W6" edges="45W3 45W4 45W5 45W6" probability="13.38"/>
        <route id="45W3-PS13" edges="45W3 MN1 46E3 PS13" probability="1.79"/>
        <route id="45W3-MN14" edges="45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="3.42"/>
        <route id="45W3-2S14" edges="45W3 MN1 46E3 46E4 46E5 46E6 2S13 2S14" probability="1.8"/>
        <route id="45W3-6N14" edges="45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 6N11 6N12 6N13 6N14" probability="4.19"/>
        <route id="45W3-57W7" edges="45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.87"/>
        <route id="45W3-53W3" edges="45W3 MN1 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 54E3 54E4 LS5 53W3" probability="1.7"/>
    </routeDistribution>
    <flow id="45W3" type="car" route="45W3" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="45W4">
        <route id="45W4-45W6" edges="45W4 45W5 45W6" probability="13.41"/>
        <route id="45W4-LS14" edges="45W4 45W5 6N1 46E1 46E2 46E3 46E4 LS13 LS14" probability="3.46"/>
    </routeDistribution>
    <flow id="45W4" type="car" route="45W4" begin="61200" end="64800" period="exp(0.00468611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="45W5">
        <route id="45W5-50E1" edges="45W5 6N1 6N2 6N3 6N4 6N5 50E1" probability="6.78"/>
        <route id="45W5-6N14" edges="45W5 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="14.62"/>
        <route id="45W5-54E1" edges="45W5 6N1 6N2 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1" probability="6.9"/>
        <route id="45W5-50E4" edges="45W5 6N1 6N2 6N3 6N4 6N5 50E1 50E2 50E3 50E4" probability="5.32"/>
    </routeDistribution>
    <flow id="45W5" type="car" route="45W5" begin="61200" end="64800" period="exp(0.00933889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E1">
        <route id="46E1-5S14" edges="46E1 5S13 5S14" probability="3.01"/>
        <route id="46E1-PS13" edges="46E1 46E2 46E3 PS13" probability="2.59"/>
        <route id="46E1-MN5" edges="46E1 46E2 MN2 MN3 MN4 MN5" probability="1.56"/>
        <route id="46E1-LS14" edges="46E1 46E2 46E3 46E4 LS13 LS14" probability="2.19"/>
        <route id="46E1-46E7" edges="46E1 46E2 46E3 46E4 46E5 46E6 46E7" probability="8.26"/>
        <route id="46E1-MN10" edges="46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10" probability="1.04"/>
        <route id="46E1-2S14" edges="46E1 46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="3.89"/>
        <route id="46E1-47W7" edges="46E1 46E2 MN2 47W5 47W6 47W7" probability="1.45"/>
        <route id="46E1-MN14" edges="46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.57"/>
        <route id="46E1-PN13" edges="46E1 46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.61"/>
        <route id="46E1-3N14" edges="46E1 46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="3.03"/>
        <route id="46E1-57W7" edges="46E1 46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.41"/>
    </routeDistribution>
    <flow id="46E1" type="car" route="46E1" begin="61200" end="64800" period="exp(0.00933611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E2">
        <route id="46E2-PS13" edges="46E2 46E3 PS13" probability="1.04"/>
        <route id="46E2-MN5" edges="46E2 MN2 MN3 MN4 MN5" probability="1.21"/>
        <route id="46E2-MN7" edges="46E2 MN2 MN3 MN4 MN5 MN6 MN7" probability="1.35"/>
        <route id="46E2-LS14" edges="46E2 46E3 46E4 LS13 LS14" probability="1.01"/>
        <route id="46E2-46E7" edges="46E2 46E3 46E4 46E5 46E6 46E7" probability="3.2"/>
        <route id="46E2-2S14" edges="46E2 46E3 46E4 46E5 46E6 2S13 2S14" probability="1.51"/>
        <route id="46E2-50E5" edges="46E2 MN2 MN3 MN4 MN5 50E3 50E4 50E5" probability="1.0"/>
        <route id="46E2-MN14" edges="46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.08"/>
        <route id="46E2-PN13" edges="46E2 46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.06"/>
        <route id="46E2-3N11" edges="46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.04"/>
        <route id="46E2-52E7" edges="46E2 MN2 MN3 MN4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="1.09"/>
        <route id="46E2-55W7" edges="46E2 MN2 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.11"/>
        <route id="46E2-3N14" edges="46E2 46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.17"/>
    </routeDistribution>
    <flow id="46E2" type="car" route="46E2" begin="61200" end="64800" period="exp(0.00468611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E3">
        <route id="46E3-LS14" edges="46E3 46E4 LS13 LS14" probability="1.99"/>
        <route id="46E3-46E7" edges="46E3 46E4 46E5 46E6 46E7" probability="6.3"/>
        <route id="46E3-PN9" edges="46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9" probability="1.54"/>
        <route id="46E3-2S14" edges="46E3 46E4 46E5 46E6 2S13 2S14" probability="2.97"/>
        <route id="46E3-PN10" edges="46E3 PN1 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10" probability="1.64"/>
        <route id="46E3-3N14" edges="46E3 46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.31"/>
    </routeDistribution>
    <flow id="46E3" type="car" route="46E3" begin="61200" end="64800" period="exp(0.00465278)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E4">
        <route id="46E4-46E7" edges="46E4 46E5 46E6 46E7" probability="6.64"/>
        <route id="46E4-3N4" edges="46E4 46E5 3N2 3N3 3N4" probability="2.56"/>
        <route id="46E4-2S14" edges="46E4 46E5 46E6 2S13 2S14" probability="3.13"/>
        <route id="46E4-3N13" edges="46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="2.2"/>
        <route id="46E4-3N14" edges="46E4 46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.44"/>
    </routeDistribution>
    <flow id="46E4" type="car" route="46E4" begin="61200" end="64800" period="exp(0.00471389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E5">
        <route id="46E5-46E6" edges="46E5 46E6" probability="2.19"/>
        <route id="46E5-46E7" edges="46E5 46E6 46E7" probability="6.1"/>
        <route id="46E5-2S14" edges="46E5 46E6 2S13 2S14" probability="2.88"/>
        <route id="46E5-3N12" edges="46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.45"/>
        <route id="46E5-3N14" edges="46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.24"/>
        <route id="46E5-55W6" edges="46E5 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6" probability="1.68"/>
    </routeDistribution>
    <flow id="46E5" type="car" route="46E5" begin="61200" end="64800" period="exp(0.00459444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="46E6">
        <route id="46E6-2S14" edges="46E6 2S13 2S14" probability="15.59"/>
        <route id="46E6-3N14" edges="46E6 2S13 45W1 3N1 3N2 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="7.98"/>
    </routeDistribution>
    <flow id="46E6" type="car" route="46E6" begin="61200" end="64800" period="exp(0.00654722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W1">
        <route id="47W1-47W3" edges="47W1 47W2 47W3" probability="1.0"/>
        <route id="47W1-LS14" edges="47W1 47W2 LS12 LS13 LS14" probability="1.38"/>
        <route id="47W1-PS13" edges="47W1 47W2 47W3 PS12 PS13" probability="1.63"/>
        <route id="47W1-MN4" edges="47W1 47W2 47W3 47W4 MN3 MN4" probability="1.3"/>
        <route id="47W1-47W6" edges="47W1 47W2 47W3 47W4 47W5 47W6" probability="1.08"/>
        <route id="47W1-47W7" edges="47W1 47W2 47W3 47W4 47W5 47W6 47W7" probability="5.28"/>
        <route id="47W1-PN9" edges="47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9" probability="1.0"/>
        <route id="47W1-3N14" edges="47W1 3N3 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.91"/>
        <route id="47W1-PN13" edges="47W1 47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.64"/>
        <route id="47W1-MN13" edges="47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="1.24"/>
        <route id="47W1-6N8" edges="47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8" probability="1.28"/>
        <route id="47W1-45W6" edges="47W1 47W2 47W3 47W4 47W5 5S12 5S13 45W5 45W6" probability="1.21"/>
        <route id="47W1-MN14" edges="47W1 47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.62"/>
        <route id="47W1-6N14" edges="47W1 47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.98"/>
    </routeDistribution>
    <flow id="47W1" type="car" route="47W1" begin="61200" end="64800" period="exp(0.00654167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W2">
        <route id="47W2-47W5" edges="47W2 47W3 47W4 47W5" probability="1.0"/>
        <route id="47W2-LS14" edges="47W2 LS12 LS13 LS14" probability="1.03"/>
        <route id="47W2-PS13" edges="47W2 47W3 PS12 PS13" probability="1.07"/>
        <route id="47W2-PN4" edges="47W2 47W3 PN2 PN3 PN4" probability="1.15"/>
        <route id="47W2-47W7" edges="47W2 47W3 47W4 47W5 47W6 47W7" probability="3.28"/>
        <route id="47W2-PN8" edges="47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8" probability="1.03"/>
        <route id="47W2-5S14" edges="47W2 47W3 47W4 47W5 5S12 5S13 5S14" probability="1.18"/>
        <route id="47W2-2S14" edges="47W2 LS12 46E5 46E6 2S13 2S14" probability="1.08"/>
        <route id="47W2-PN13" edges="47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.09"/>
        <route id="47W2-MN14" edges="47W2 47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.11"/>
        <route id="47W2-54E7" edges="47W2 47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 54E4 54E5 54E6 54E7" probability="1.17"/>
        <route id="47W2-3N14" edges="47W2 47W3 PN2 PN3 PN4 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.11"/>
        <route id="47W2-6N14" edges="47W2 47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.23"/>
    </routeDistribution>
    <flow id="47W2" type="car" route="47W2" begin="61200" end="64800" period="exp(0.00459167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W3">
        <route id="47W3-PS13" edges="47W3 PS12 PS13" probability="1.6"/>
        <route id="47W3-47W7" edges="47W3 47W4 47W5 47W6 47W7" probability="4.99"/>
        <route id="47W3-5S14" edges="47W3 47W4 47W5 5S12 5S13 5S14" probability="1.79"/>
        <route id="47W3-53W4" edges="47W3 PN2 PN3 PN4 PN5 PN6 PN7 53W4" probability="1.28"/>
        <route id="47W3-PN13" edges="47W3 PN2 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.62"/>
        <route id="47W3-MN14" edges="47W3 47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.65"/>
        <route id="47W3-6N14" edges="47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.88"/>
        <route id="47W3-58E2" edges="47W3 47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="2.17"/>
    </routeDistribution>
    <flow id="47W3" type="car" route="47W3" begin="61200" end="64800" period="exp(0.00471667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W4">
        <route id="47W4-47W7" edges="47W4 47W5 47W6 47W7" probability="6.99"/>
        <route id="47W4-5S14" edges="47W4 47W5 5S12 5S13 5S14" probability="2.51"/>
        <route id="47W4-MN14" edges="47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.34"/>
        <route id="47W4-57E4" edges="47W4 MN3 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4" probability="2.29"/>
        <route id="47W4-6N14" edges="47W4 47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="2.63"/>
    </routeDistribution>
    <flow id="47W4" type="car" route="47W4" begin="61200" end="64800" period="exp(0.00465556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W5">
        <route id="47W5-47W7" edges="47W5 47W6 47W7" probability="10.44"/>
        <route id="47W5-6N11" edges="47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="2.5"/>
        <route id="47W5-6N14" edges="47W5 47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.92"/>
    </routeDistribution>
    <flow id="47W5" type="car" route="47W5" begin="61200" end="64800" period="exp(0.00468333)" departLane="best" departSpeed="max"/>
    <routeDistribution id="47W6">
        <route id="47W6-6N6" edges="47W6 6N3 6N4 6N5 6N6" probability="6.55"/>
        <route id="47W6-6N14" edges="47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="14.86"/>
        <route id="47W6-52E7" edges="47W6 6N3 6N4 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="6.64"/>
        <route id="47W6-54E6" edges="47W6 6N3 6N4 6N5 6N6 6N7 6N8 6N9 54E1 54E2 54E3 54E4 54E5 54E6" probability="5.57"/>
    </routeDistribution>
    <flow id="47W6" type="car" route="47W6" begin="61200" end="64800" period="exp(0.00933889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E1">
        <route id="48E1-48E4" edges="48E1 48E2 48E3 48E4" probability="1.28"/>
        <route id="48E1-5S14" edges="48E1 5S11 5S12 5S13 5S14" probability="2.67"/>
        <route id="48E1-48E5" edges="48E1 48E2 48E3 48E4 48E5" probability="1.04"/>
        <route id="48E1-PS12" edges="48E1 48E2 48E3 PS11 PS12" probability="1.0"/>
        <route id="48E1-PS13" edges="48E1 48E2 48E3 PS11 PS12 PS13" probability="2.3"/>
        <route id="48E1-LS13" edges="48E1 48E2 48E3 48E4 LS11 LS12 LS13" probability="1.0"/>
        <route id="48E1-47W7" edges="48E1 5S11 47W6 47W7" probability="1.29"/>
        <route id="48E1-48E7" edges="48E1 48E2 48E3 48E4 48E5 48E6 48E7" probability="7.76"/>
        <route id="48E1-3N8" edges="48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8" probability="1.11"/>
        <route id="48E1-MN14" edges="48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.28"/>
        <route id="48E1-2S14" edges="48E1 48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="3.46"/>
        <route id="48E1-PN13" edges="48E1 48E2 48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.32"/>
        <route id="48E1-3N12" edges="48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12" probability="1.0"/>
        <route id="48E1-3N14" edges="48E1 48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.69"/>
        <route id="48E1-57E7" edges="48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4 57E5 57E6 57E7" probability="1.27"/>
        <route id="48E1-58E7" edges="48E1 48E2 MN4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.15"/>
    </routeDistribution>
    <flow id="48E1" type="car" route="48E1" begin="61200" end="64800" period="exp(0.00933889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E2">
        <route id="48E2-PS13" edges="48E2 48E3 PS11 PS12 PS13" probability="1.88"/>
        <route id="48E2-48E6" edges="48E2 48E3 48E4 48E5 48E6" probability="1.24"/>
        <route id="48E2-LS13" edges="48E2 48E3 48E4 LS11 LS12 LS13" probability="1.0"/>
        <route id="48E2-48E7" edges="48E2 48E3 48E4 48E5 48E6 48E7" probability="6.1"/>
        <route id="48E2-LS14" edges="48E2 48E3 48E4 LS11 LS12 LS13 LS14" probability="1.81"/>
        <route id="48E2-2S14" edges="48E2 48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="2.72"/>
        <route id="48E2-3N14" edges="48E2 48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.11"/>
    </routeDistribution>
    <flow id="48E2" type="car" route="48E2" begin="61200" end="64800" period="exp(0.00468333)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E3">
        <route id="48E3-PS13" edges="48E3 PS11 PS12 PS13" probability="1.8"/>
        <route id="48E3-48E6" edges="48E3 48E4 48E5 48E6" probability="1.19"/>
        <route id="48E3-48E7" edges="48E3 48E4 48E5 48E6 48E7" probability="5.79"/>
        <route id="48E3-PN11" edges="48E3 PN3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11" probability="1.55"/>
        <route id="48E3-2S14" edges="48E3 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="2.58"/>
        <route id="48E3-3N13" edges="48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.84"/>
        <route id="48E3-3N14" edges="48E3 48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.01"/>
    </routeDistribution>
    <flow id="48E3" type="car" route="48E3" begin="61200" end="64800" period="exp(0.00465556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E4">
        <route id="48E4-48E7" edges="48E4 48E5 48E6 48E7" probability="8.24"/>
        <route id="48E4-LS14" edges="48E4 LS11 LS12 LS13 LS14" probability="2.43"/>
        <route id="48E4-2S14" edges="48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="3.67"/>
        <route id="48E4-57W7" edges="48E4 48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="2.63"/>
    </routeDistribution>
    <flow id="48E4" type="car" route="48E4" begin="61200" end="64800" period="exp(0.00471389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E5">
        <route id="48E5-48E7" edges="48E5 48E6 48E7" probability="6.82"/>
        <route id="48E5-2S13" edges="48E5 48E6 2S11 2S12 2S13" probability="1.0"/>
        <route id="48E5-2S14" edges="48E5 48E6 2S11 2S12 2S13 2S14" probability="3.04"/>
        <route id="48E5-45W1" edges="48E5 48E6 2S11 2S12 2S13 45W1" probability="1.72"/>
        <route id="48E5-3N14" edges="48E5 3N4 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.36"/>
        <route id="48E5-6N11" edges="48E5 3N4 3N5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11" probability="1.6"/>
    </routeDistribution>
    <flow id="48E5" type="car" route="48E5" begin="61200" end="64800" period="exp(0.00459444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="48E6">
        <route id="48E6-2S14" edges="48E6 2S11 2S12 2S13 2S14" probability="23.57"/>
    </routeDistribution>
    <flow id="48E6" type="car" route="48E6" begin="61200" end="64800" period="exp(0.00654722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W1">
        <route id="49W1-LS10" edges="49W1 49W2 LS10" probability="1.16"/>
        <route id="49W1-49W5" edges="49W1 49W2 49W3 49W4 49W5" probability="1.25"/>
        <route id="49W1-3N10" edges="49W1 3N5 3N6 3N7 3N8 3N9 3N10" probability="1.18"/>
        <route id="49W1-PN6" edges="49W1 49W2 49W3 PN4 PN5 PN6" probability="1.09"/>
        <route id="49W1-LS14" edges="49W1 49W2 LS10 LS11 LS12 LS13 LS14" probability="2.54"/>
        <route id="49W1-PS13" edges="49W1 49W2 49W3 PS10 PS11 PS12 PS13" probability="3.01"/>
        <route id="49W1-5S10" edges="49W1 49W2 49W3 49W4 49W5 5S10" probability="1.02"/>
        <route id="49W1-49W6" edges="49W1 49W2 49W3 49W4 49W5 49W6" probability="1.83"/>
        <route id="49W1-49W7" edges="49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="8.85"/>
        <route id="49W1-3N14" edges="49W1 3N5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="3.52"/>
        <route id="49W1-48E7" edges="49W1 49W2 LS10 48E5 48E6 48E7" probability="1.21"/>
        <route id="49W1-5S14" edges="49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="3.5"/>
        <route id="49W1-PN13" edges="49W1 49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="3.03"/>
        <route id="49W1-MN14" edges="49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.98"/>
        <route id="49W1-47W6" edges="49W1 49W2 49W3 49W4 49W5 5S10 5S11 47W6" probability="1.0"/>
        <route id="49W1-6N11" edges="49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11" probability="1.0"/>
        <route id="49W1-50E1" edges="49W1 49W2 49W3 49W4 49W5 49W6 6N5 50E1" probability="1.21"/>
        <route id="49W1-45W6" edges="49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.11"/>
        <route id="49W1-55W7" edges="49W1 49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.19"/>
        <route id="49W1-6N14" edges="49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.66"/>
        <route id="49W1-58E1" edges="49W1 49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1" probability="1.8"/>
    </routeDistribution>
    <flow id="49W1" type="car" route="49W1" begin="61200" end="64800" period="exp(0.0130944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W2">
        <route id="49W2-PS10" edges="49W2 49W3 PS10" probability="1.0"/>
        <route id="49W2-49W5" edges="49W2 49W3 49W4 49W5" probability="1.28"/>
        <route id="49W2-LS14" edges="49W2 LS10 LS11 LS12 LS13 LS14" probability="1.86"/>
        <route id="49W2-PN8" edges="49W2 49W3 PN4 PN5 PN6 PN7 PN8" probability="1.13"/>
        <route id="49W2-49W6" edges="49W2 49W3 49W4 49W5 49W6" probability="1.34"/>
        <route id="49W2-48E6" edges="49W2 LS10 48E5 48E6" probability="1.0"/>
        <route id="49W2-49W7" edges="49W2 49W3 49W4 49W5 49W6 49W7" probability="6.48"/>
        <route id="49W2-5S12" edges="49W2 49W3 49W4 49W5 5S10 5S11 5S12" probability="1.0"/>
        <route id="49W2-PN10" edges="49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10" probability="1.0"/>
        <route id="49W2-MN11" edges="49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.14"/>
        <route id="49W2-5S14" edges="49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="2.56"/>
        <route id="49W2-46E7" edges="49W2 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.24"/>
        <route id="49W2-PN13" edges="49W2 49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.22"/>
        <route id="49W2-2S13" edges="49W2 LS10 48E5 48E6 2S11 2S12 2S13" probability="1.0"/>
        <route id="49W2-MN14" edges="49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.19"/>
        <route id="49W2-45W6" edges="49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.16"/>
        <route id="49W2-6N14" edges="49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="2.68"/>
        <route id="49W2-57W7" edges="49W2 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.22"/>
        <route id="49W2-58E2" edges="49W2 49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2" probability="1.59"/>
    </routeDistribution>
    <flow id="49W2" type="car" route="49W2" begin="61200" end="64800" period="exp(0.00919167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W3">
        <route id="49W3-PS13" edges="49W3 PS10 PS11 PS12 PS13" probability="3.11"/>
        <route id="49W3-49W6" edges="49W3 49W4 49W5 49W6" probability="1.89"/>
        <route id="49W3-49W7" edges="49W3 49W4 49W5 49W6 49W7" probability="9.15"/>
        <route id="49W3-5S14" edges="49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="3.62"/>
        <route id="49W3-PN13" edges="49W3 PN4 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="3.13"/>
        <route id="49W3-54E3" edges="49W3 49W4 MN5 MN6 MN7 MN8 MN9 54E3" probability="1.65"/>
        <route id="49W3-48E7" edges="49W3 PS10 48E4 48E5 48E6 48E7" probability="1.74"/>
        <route id="49W3-MN14" edges="49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="3.09"/>
        <route id="49W3-51W7" edges="49W3 49W4 MN5 MN6 51W5 51W6 51W7" probability="1.66"/>
        <route id="49W3-6N12" edges="49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.13"/>
        <route id="49W3-6N14" edges="49W3 49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.78"/>
    </routeDistribution>
    <flow id="49W3" type="car" route="49W3" begin="61200" end="64800" period="exp(0.00943056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W4">
        <route id="49W4-49W6" edges="49W4 49W5 49W6" probability="2.27"/>
        <route id="49W4-49W7" edges="49W4 49W5 49W6 49W7" probability="10.99"/>
        <route id="49W4-5S14" edges="49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="4.35"/>
        <route id="49W4-MN13" edges="49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="1.99"/>
        <route id="49W4-MN14" edges="49W4 MN5 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="3.71"/>
        <route id="49W4-51W7" edges="49W4 MN5 MN6 51W5 51W6 51W7" probability="2.01"/>
        <route id="49W4-55W6" edges="49W4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6" probability="1.61"/>
        <route id="49W4-52E7" edges="49W4 MN5 MN6 MN7 52E3 52E4 52E5 52E6 52E7" probability="2.04"/>
        <route id="49W4-6N14" edges="49W4 49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="4.54"/>
    </routeDistribution>
    <flow id="49W4" type="car" route="49W4" begin="61200" end="64800" period="exp(0.00930833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W5">
        <route id="49W5-49W7" edges="49W5 49W6 49W7" probability="18.65"/>
        <route id="49W5-5S14" edges="49W5 5S10 5S11 5S12 5S13 5S14" probability="7.37"/>
        <route id="49W5-6N14" edges="49W5 49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="7.71"/>
    </routeDistribution>
    <flow id="49W5" type="car" route="49W5" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="49W6">
        <route id="49W6-6N8" edges="49W6 6N5 6N6 6N7 6N8" probability="5.52"/>
        <route id="49W6-53W7" edges="49W6 6N5 6N6 6N7 6N8 53W7" probability="5.5"/>
        <route id="49W6-6N14" edges="49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="24.4"/>
        <route id="49W6-56E2" edges="49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="4.78"/>
        <route id="49W6-5S14" edges="49W6 6N5 50E1 5S9 5S10 5S11 5S12 5S13 5S14" probability="5.5"/>
        <route id="49W6-50E7" edges="49W6 6N5 50E1 50E2 50E3 50E4 50E5 50E6 50E7" probability="5.52"/>
        <route id="49W6-52E7" edges="49W6 6N5 6N6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="5.45"/>
        <route id="49W6-57E7" edges="49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="5.54"/>
        <route id="49W6-58E7" edges="49W6 6N5 6N6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="5.03"/>
    </routeDistribution>
    <flow id="49W6" type="car" route="49W6" begin="61200" end="64800" period="exp(0.0186778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E1">
        <route id="50E1-50E3" edges="50E1 50E2 50E3" probability="2.87"/>
        <route id="50E1-50E4" edges="50E1 50E2 50E3 50E4" probability="1.57"/>
        <route id="50E1-50E5" edges="50E1 50E2 50E3 50E4 50E5" probability="1.52"/>
        <route id="50E1-5S13" edges="50E1 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="50E1-5S14" edges="50E1 5S9 5S10 5S11 5S12 5S13 5S14" probability="4.72"/>
        <route id="50E1-PN7" edges="50E1 50E2 50E3 PN5 PN6 PN7" probability="1.01"/>
        <route id="50E1-50E6" edges="50E1 50E2 50E3 50E4 50E5 50E6" probability="1.56"/>
        <route id="50E1-PN8" edges="50E1 50E2 50E3 PN5 PN6 PN7 PN8" probability="1.02"/>
        <route id="50E1-MN11" edges="50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11" probability="1.03"/>
        <route id="50E1-MN12" edges="50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12" probability="1.04"/>
        <route id="50E1-50E7" edges="50E1 50E2 50E3 50E4 50E5 50E6 50E7" probability="12.45"/>
        <route id="50E1-PS13" edges="50E1 50E2 50E3 PS9 PS10 PS11 PS12 PS13" probability="4.06"/>
        <route id="50E1-3N7" edges="50E1 50E2 50E3 50E4 50E5 3N6 3N7" probability="1.3"/>
        <route id="50E1-MN13" edges="50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13" probability="1.08"/>
        <route id="50E1-54E3" edges="50E1 50E2 MN6 MN7 MN8 MN9 54E3" probability="1.09"/>
        <route id="50E1-MN14" edges="50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="4.03"/>
        <route id="50E1-3N9" edges="50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9" probability="1.14"/>
        <route id="50E1-LS14" edges="50E1 50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="3.43"/>
        <route id="50E1-51W7" edges="50E1 50E2 MN6 51W5 51W6 51W7" probability="1.09"/>
        <route id="50E1-2S11" edges="50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="50E1-PN13" edges="50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="4.09"/>
        <route id="50E1-55W4" edges="50E1 50E2 50E3 PN5 PN6 PN7 PN8 PN9 55W4" probability="1.0"/>
        <route id="50E1-57E4" edges="50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 57E3 57E4" probability="1.07"/>
        <route id="50E1-56E5" edges="50E1 50E2 MN6 MN7 MN8 MN9 MN10 MN11 56E3 56E4 56E5" probability="1.0"/>
        <route id="50E1-2S14" edges="50E1 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="6.11"/>
        <route id="50E1-3N14" edges="50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="4.75"/>
        <route id="50E1-57W3" edges="50E1 50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3" probability="1.2"/>
    </routeDistribution>
    <flow id="50E1" type="car" route="50E1" begin="61200" end="64800" period="exp(0.018675)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E2">
        <route id="50E2-50E4" edges="50E2 50E3 50E4" probability="1.1"/>
        <route id="50E2-50E5" edges="50E2 50E3 50E4 50E5" probability="1.22"/>
        <route id="50E2-52E3" edges="50E2 MN6 MN7 52E3" probability="1.18"/>
        <route id="50E2-50E7" edges="50E2 50E3 50E4 50E5 50E6 50E7" probability="7.69"/>
        <route id="50E2-PS13" edges="50E2 50E3 PS9 PS10 PS11 PS12 PS13" probability="2.51"/>
        <route id="50E2-MN14" edges="50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.49"/>
        <route id="50E2-LS14" edges="50E2 50E3 50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.12"/>
        <route id="50E2-2S11" edges="50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="50E2-PN13" edges="50E2 50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.52"/>
        <route id="50E2-3N11" edges="50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11" probability="1.3"/>
        <route id="50E2-LS8" edges="50E2 50E3 PN5 PN6 52E4 LS7 LS8" probability="1.27"/>
        <route id="50E2-2S14" edges="50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="3.77"/>
        <route id="50E2-3N14" edges="50E2 50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.93"/>
        <route id="50E2-5S14" edges="50E2 MN6 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.37"/>
        <route id="50E2-58E7" edges="50E2 MN6 MN7 MN8 MN9 MN10 MN11 MN12 MN13 58E3 58E4 58E5 58E6 58E7" probability="1.25"/>
    </routeDistribution>
    <flow id="50E2" type="car" route="50E2" begin="61200" end="64800" period="exp(0.00936667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E3">
        <route id="50E3-50E5" edges="50E3 50E4 50E5" probability="1.47"/>
        <route id="50E3-50E6" edges="50E3 50E4 50E5 50E6" probability="1.29"/>
        <route id="50E3-50E7" edges="50E3 50E4 50E5 50E6 50E7" probability="9.21"/>
        <route id="50E3-PS13" edges="50E3 PS9 PS10 PS11 PS12 PS13" probability="3.0"/>
        <route id="50E3-PN13" edges="50E3 PN5 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="3.02"/>
        <route id="50E3-2S13" edges="50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="50E3-2S14" edges="50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="4.51"/>
        <route id="50E3-3N14" edges="50E3 50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="3.51"/>
        <route id="50E3-53W6" edges="50E3 PN5 PN6 PN7 53W4 53W5 53W6" probability="1.61"/>
        <route id="50E3-46E7" edges="50E3 50E4 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.67"/>
        <route id="50E3-49W2" edges="50E3 50E4 LS9 LS10 48E5 3N4 49W2" probability="1.56"/>
        <route id="50E3-53W7" edges="50E3 PN5 PN6 PN7 53W4 53W5 53W6 53W7" probability="1.65"/>
    </routeDistribution>
    <flow id="50E3" type="car" route="50E3" begin="61200" end="64800" period="exp(0.00930556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E4">
        <route id="50E4-50E6" edges="50E4 50E5 50E6" probability="1.24"/>
        <route id="50E4-50E7" edges="50E4 50E5 50E6 50E7" probability="8.91"/>
        <route id="50E4-2S9" edges="50E4 50E5 50E6 2S9" probability="1.41"/>
        <route id="50E4-3N9" edges="50E4 50E5 3N6 3N7 3N8 3N9" probability="1.61"/>
        <route id="50E4-LS14" edges="50E4 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.46"/>
        <route id="50E4-53W2" edges="50E4 50E5 3N6 3N7 3N8 53W2" probability="1.5"/>
        <route id="50E4-2S14" edges="50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="4.37"/>
        <route id="50E4-3N14" edges="50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="3.4"/>
        <route id="50E4-54E7" edges="50E4 50E5 3N6 3N7 3N8 3N9 54E6 54E7" probability="1.64"/>
        <route id="50E4-49W2" edges="50E4 LS9 LS10 48E5 3N4 49W2" probability="1.49"/>
        <route id="50E4-51W7" edges="50E4 50E5 3N6 51W2 51W3 51W4 51W5 51W6 51W7" probability="1.55"/>
        <route id="50E4-53W7" edges="50E4 50E5 3N6 3N7 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.58"/>
        <route id="50E4-55W6" edges="50E4 LS9 49W3 49W4 MN5 MN6 MN7 MN8 MN9 MN10 55W5 55W6" probability="1.24"/>
        <route id="50E4-57W7" edges="50E4 50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="1.57"/>
    </routeDistribution>
    <flow id="50E4" type="car" route="50E4" begin="61200" end="64800" period="exp(0.00943611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E5">
        <route id="50E5-50E6" edges="50E5 50E6" probability="1.67"/>
        <route id="50E5-50E7" edges="50E5 50E6 50E7" probability="11.73"/>
        <route id="50E5-2S13" edges="50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="50E5-2S14" edges="50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="5.75"/>
        <route id="50E5-3N14" edges="50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="4.47"/>
        <route id="50E5-46E7" edges="50E5 50E6 2S9 2S10 2S11 2S12 46E7" probability="2.16"/>
        <route id="50E5-PS13" edges="50E5 3N6 51W2 51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.03"/>
        <route id="50E5-55W7" edges="50E5 3N6 3N7 3N8 3N9 3N10 55W2 55W3 55W4 55W5 55W6 55W7" probability="2.16"/>
        <route id="50E5-57W7" edges="50E5 3N6 3N7 3N8 3N9 3N10 3N11 3N12 57W2 57W3 57W4 57W5 57W6 57W7" probability="2.11"/>
    </routeDistribution>
    <flow id="50E5" type="car" route="50E5" begin="61200" end="64800" period="exp(0.00918889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="50E6">
        <route id="50E6-2S14" edges="50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="37.69"/>
        <route id="50E6-49W7" edges="50E6 2S9 49W1 49W2 49W3 49W4 49W5 49W6 49W7" probability="9.44"/>
    </routeDistribution>
    <flow id="50E6" type="car" route="50E6" begin="61200" end="64800" period="exp(0.0130917)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W1">
        <route id="51W1-51W5" edges="51W1 51W2 51W3 51W4 51W5" probability="1.03"/>
        <route id="51W1-3N14" edges="51W1 3N7 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.88"/>
        <route id="51W1-51W6" edges="51W1 51W2 51W3 51W4 51W5 51W6" probability="1.0"/>
        <route id="51W1-LS14" edges="51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.36"/>
        <route id="51W1-48E5" edges="51W1 51W2 LS8 LS9 LS10 48E5" probability="1.03"/>
        <route id="51W1-PS13" edges="51W1 51W2 51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.61"/>
        <route id="51W1-51W7" edges="51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="4.92"/>
        <route id="51W1-PN13" edges="51W1 51W2 51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.62"/>
        <route id="51W1-48E7" edges="51W1 51W2 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.29"/>
        <route id="51W1-58E7" edges="51W1 3N7 3N8 3N9 3N10 3N11 3N12 3N13 58E6 58E7" probability="1.15"/>
        <route id="51W1-MN14" edges="51W1 51W2 51W3 51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.59"/>
        <route id="51W1-5S14" edges="51W1 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.87"/>
        <route id="51W1-55W7" edges="51W1 51W2 51W3 51W4 MN7 MN8 MN9 MN10 55W5 55W6 55W7" probability="1.27"/>
        <route id="51W1-6N14" edges="51W1 51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.95"/>
    </routeDistribution>
    <flow id="51W1" type="car" route="51W1" begin="61200" end="64800" period="exp(0.00654722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W2">
        <route id="51W2-51W6" edges="51W2 51W3 51W4 51W5 51W6" probability="1.26"/>
        <route id="51W2-LS14" edges="51W2 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.49"/>
        <route id="51W2-MN10" edges="51W2 51W3 51W4 MN7 MN8 MN9 MN10" probability="1.19"/>
        <route id="51W2-PS13" edges="51W2 51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.54"/>
        <route id="51W2-51W7" edges="51W2 51W3 51W4 51W5 51W6 51W7" probability="4.45"/>
        <route id="51W2-PN13" edges="51W2 51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.56"/>
        <route id="51W2-MN14" edges="51W2 51W3 51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.59"/>
        <route id="51W2-5S14" edges="51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.69"/>
        <route id="51W2-6N14" edges="51W2 51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="1.77"/>
    </routeDistribution>
    <flow id="51W2" type="car" route="51W2" begin="61200" end="64800" period="exp(0.00459444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W3">
        <route id="51W3-PS13" edges="51W3 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.13"/>
        <route id="51W3-51W7" edges="51W3 51W4 51W5 51W6 51W7" probability="6.3"/>
        <route id="51W3-PN13" edges="51W3 PN6 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.16"/>
        <route id="51W3-5S14" edges="51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="2.39"/>
        <route id="51W3-6N14" edges="51W3 51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="2.5"/>
        <route id="51W3-2S6" edges="51W3 PN6 PN7 PN8 54E4 54E5 54E6 2S5 2S6" probability="1.49"/>
    </routeDistribution>
    <flow id="51W3" type="car" route="51W3" begin="61200" end="64800" period="exp(0.00471389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W4">
        <route id="51W4-51W7" edges="51W4 51W5 51W6 51W7" probability="5.84"/>
        <route id="51W4-6N7" edges="51W4 51W5 51W6 6N7" probability="2.36"/>
        <route id="51W4-MN14" edges="51W4 MN7 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.06"/>
        <route id="51W4-6N10" edges="51W4 51W5 51W6 6N7 6N8 6N9 6N10" probability="2.11"/>
        <route id="51W4-6N14" edges="51W4 51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="2.32"/>
        <route id="51W4-57W7" edges="51W4 MN7 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="2.08"/>
    </routeDistribution>
    <flow id="51W4" type="car" route="51W4" begin="61200" end="64800" period="exp(0.00465833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W5">
        <route id="51W5-51W7" edges="51W5 51W6 51W7" probability="5.84"/>
        <route id="51W5-5S10" edges="51W5 5S8 5S9 5S10" probability="1.81"/>
        <route id="51W5-5S14" edges="51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="2.22"/>
        <route id="51W5-6N11" edges="51W5 51W6 6N7 6N8 6N9 6N10 6N11" probability="1.48"/>
        <route id="51W5-6N12" edges="51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12" probability="1.39"/>
        <route id="51W5-6N14" edges="51W5 51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="2.32"/>
        <route id="51W5-56E2" edges="51W5 51W6 6N7 6N8 6N9 6N10 6N11 56E1 56E2" probability="1.81"/>
    </routeDistribution>
    <flow id="51W5" type="car" route="51W5" begin="61200" end="64800" period="exp(0.00468611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="51W6">
        <route id="51W6-6N14" edges="51W6 6N7 6N8 6N9 6N10 6N11 6N12 6N13 6N14" probability="20.2"/>
        <route id="51W6-52E6" edges="51W6 6N7 52E1 52E2 52E3 52E4 52E5 52E6" probability="4.69"/>
        <route id="51W6-2S14" edges="51W6 6N7 52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="8.73"/>
    </routeDistribution>
    <flow id="51W6" type="car" route="51W6" begin="61200" end="64800" period="exp(0.00933889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E1">
        <route id="52E1-5S9" edges="52E1 5S7 5S8 5S9" probability="1.42"/>
        <route id="52E1-52E6" edges="52E1 52E2 52E3 52E4 52E5 52E6" probability="1.0"/>
        <route id="52E1-5S14" edges="52E1 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="2.91"/>
        <route id="52E1-52E7" edges="52E1 52E2 52E3 52E4 52E5 52E6 52E7" probability="7.67"/>
        <route id="52E1-MN14" edges="52E1 52E2 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.48"/>
        <route id="52E1-PS13" edges="52E1 52E2 52E3 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.5"/>
        <route id="52E1-PN13" edges="52E1 52E2 52E3 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.52"/>
        <route id="52E1-2S8" edges="52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="52E1-53W7" edges="52E1 52E2 MN8 53W5 53W6 53W7" probability="1.37"/>
        <route id="52E1-3N13" edges="52E1 52E2 52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13" probability="1.33"/>
        <route id="52E1-3N14" edges="52E1 52E2 52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.92"/>
        <route id="52E1-50E7" edges="52E1 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="1.38"/>
        <route id="52E1-57W7" edges="52E1 52E2 MN8 MN9 MN10 MN11 MN12 57W5 57W6 57W7" probability="1.36"/>
        <route id="52E1-2S14" edges="52E1 52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="3.76"/>
    </routeDistribution>
    <flow id="52E1" type="car" route="52E1" begin="61200" end="64800" period="exp(0.00933889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E2">
        <route id="52E2-PN9" edges="52E2 52E3 PN7 PN8 PN9" probability="1.27"/>
        <route id="52E2-52E6" edges="52E2 52E3 52E4 52E5 52E6" probability="1.0"/>
        <route id="52E2-52E7" edges="52E2 52E3 52E4 52E5 52E6 52E7" probability="5.05"/>
        <route id="52E2-MN14" edges="52E2 MN8 MN9 MN10 MN11 MN12 MN13 MN14" probability="1.77"/>
        <route id="52E2-PN13" edges="52E2 52E3 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.73"/>
        <route id="52E2-LS14" edges="52E2 52E3 52E4 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.65"/>
        <route id="52E2-3N14" edges="52E2 52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.92"/>
        <route id="52E2-2S14" edges="52E2 52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="2.47"/>
    </routeDistribution>
    <flow id="52E2" type="car" route="52E2" begin="61200" end="64800" period="exp(0.00468333)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E3">
        <route id="52E3-52E5" edges="52E3 52E4 52E5" probability="1.44"/>
        <route id="52E3-52E7" edges="52E3 52E4 52E5 52E6 52E7" probability="4.65"/>
        <route id="52E3-PS13" edges="52E3 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.59"/>
        <route id="52E3-PN13" edges="52E3 PN7 PN8 PN9 PN10 PN11 PN12 PN13" probability="1.61"/>
        <route id="52E3-3N14" edges="52E3 52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.77"/>
        <route id="52E3-48E7" edges="52E3 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.72"/>
        <route id="52E3-2S14" edges="52E3 52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="2.28"/>
        <route id="52E3-47W7" edges="52E3 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="1.7"/>
    </routeDistribution>
    <flow id="52E3" type="car" route="52E3" begin="61200" end="64800" period="exp(0.00465556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E4">
        <route id="52E4-52E6" edges="52E4 52E5 52E6" probability="1.0"/>
        <route id="52E4-3N8" edges="52E4 52E5 3N8" probability="1.55"/>
        <route id="52E4-52E7" edges="52E4 52E5 52E6 52E7" probability="4.95"/>
        <route id="52E4-LS14" edges="52E4 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.61"/>
        <route id="52E4-3N14" edges="52E4 52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="1.89"/>
        <route id="52E4-48E7" edges="52E4 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.8"/>
        <route id="52E4-2S14" edges="52E4 52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="2.43"/>
        <route id="52E4-53W7" edges="52E4 52E5 3N8 53W2 53W3 53W4 53W5 53W6 53W7" probability="1.75"/>
    </routeDistribution>
    <flow id="52E4" type="car" route="52E4" begin="61200" end="64800" period="exp(0.00471667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E5">
        <route id="52E5-52E6" edges="52E5 52E6" probability="1.0"/>
        <route id="52E5-52E7" edges="52E5 52E6 52E7" probability="5.32"/>
        <route id="52E5-3N11" edges="52E5 3N8 3N9 3N10 3N11" probability="1.84"/>
        <route id="52E5-3N14" edges="52E5 3N8 3N9 3N10 3N11 3N12 3N13 3N14" probability="2.03"/>
        <route id="52E5-2S14" edges="52E5 52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="2.6"/>
        <route id="52E5-49W1" edges="52E5 52E6 2S7 2S8 2S9 49W1" probability="2.01"/>
        <route id="52E5-49W6" edges="52E5 3N8 53W2 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6" probability="1.74"/>
    </routeDistribution>
    <flow id="52E5" type="car" route="52E5" begin="61200" end="64800" period="exp(0.00459444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="52E6">
        <route id="52E6-2S14" edges="52E6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="15.51"/>
        <route id="52E6-5S14" edges="52E6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 5S10 5S11 5S12 5S13 5S14" probability="8.06"/>
    </routeDistribution>
    <flow id="52E6" type="car" route="52E6" begin="61200" end="64800" period="exp(0.00654722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W1">
        <route id="53W1-53W3" edges="53W1 53W2 53W3" probability="1.69"/>
        <route id="53W1-53W4" edges="53W1 53W2 53W3 53W4" probability="1.13"/>
        <route id="53W1-53W5" edges="53W1 53W2 53W3 53W4 53W5" probability="1.35"/>
        <route id="53W1-3N13" edges="53W1 3N9 3N10 3N11 3N12 3N13" probability="1.24"/>
        <route id="53W1-3N14" edges="53W1 3N9 3N10 3N11 3N12 3N13 3N14" probability="3.82"/>
        <route id="53W1-MN10" edges="53W1 53W2 53W3 53W4 MN9 MN10" probability="1.0"/>
        <route id="53W1-LS12" edges="53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.08"/>
        <route id="53W1-PN12" edges="53W1 53W2 53W3 PN8 PN9 PN10 PN11 PN12" probability="1.0"/>
        <route id="53W1-53W7" edges="53W1 53W2 53W3 53W4 53W5 53W6 53W7" probability="8.9"/>
        <route id="53W1-PN13" edges="53W1 53W2 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="3.28"/>
        <route id="53W1-PS12" edges="53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="53W1-LS14" edges="53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.76"/>
        <route id="53W1-PS13" edges="53W1 53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="3.26"/>
        <route id="53W1-MN14" edges="53W1 53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="3.24"/>
        <route id="53W1-55W6" edges="53W1 53W2 53W3 53W4 MN9 MN10 55W5 55W6" probability="1.02"/>
        <route id="53W1-5S14" edges="53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="3.79"/>
        <route id="53W1-46E7" edges="53W1 53W2 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.29"/>
        <route id="53W1-55W7" edges="53W1 53W2 53W3 53W4 MN9 MN10 55W5 55W6 55W7" probability="1.29"/>
        <route id="53W1-6N14" edges="53W1 53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.96"/>
        <route id="53W1-46E3" edges="53W1 53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3" probability="1.01"/>
    </routeDistribution>
    <flow id="53W1" type="car" route="53W1" begin="61200" end="64800" period="exp(0.0130861)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W2">
        <route id="53W2-53W4" edges="53W2 53W3 53W4" probability="1.11"/>
        <route id="53W2-PN10" edges="53W2 53W3 PN8 PN9 PN10" probability="1.1"/>
        <route id="53W2-MN10" edges="53W2 53W3 53W4 MN9 MN10" probability="1.06"/>
        <route id="53W2-53W6" edges="53W2 53W3 53W4 53W5 53W6" probability="1.78"/>
        <route id="53W2-53W7" edges="53W2 53W3 53W4 53W5 53W6 53W7" probability="7.11"/>
        <route id="53W2-PN13" edges="53W2 53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.62"/>
        <route id="53W2-52E7" edges="53W2 LS6 52E5 52E6 52E7" probability="1.44"/>
        <route id="53W2-PS13" edges="53W2 53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.61"/>
        <route id="53W2-MN14" edges="53W2 53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.59"/>
        <route id="53W2-6N9" edges="53W2 53W3 53W4 53W5 53W6 6N9" probability="1.62"/>
        <route id="53W2-57E3" edges="53W2 53W3 53W4 MN9 MN10 MN11 MN12 57E3" probability="1.65"/>
        <route id="53W2-5S12" edges="53W2 53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.03"/>
        <route id="53W2-6N13" edges="53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13" probability="1.31"/>
        <route id="53W2-51W7" edges="53W2 53W3 53W4 53W5 5S6 5S7 51W6 51W7" probability="1.42"/>
        <route id="53W2-6N14" edges="53W2 53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.17"/>
        <route id="53W2-57E7" edges="53W2 53W3 PN8 PN9 PN10 PN11 57E4 57E5 57E6 57E7" probability="1.46"/>
    </routeDistribution>
    <flow id="53W2" type="car" route="53W2" begin="61200" end="64800" period="exp(0.00918889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W3">
        <route id="53W3-53W5" edges="53W3 53W4 53W5" probability="1.51"/>
        <route id="53W3-53W6" edges="53W3 53W4 53W5 53W6" probability="1.88"/>
        <route id="53W3-53W7" edges="53W3 53W4 53W5 53W6 53W7" probability="7.48"/>
        <route id="53W3-PN13" edges="53W3 PN8 PN9 PN10 PN11 PN12 PN13" probability="2.76"/>
        <route id="53W3-5S8" edges="53W3 53W4 53W5 5S6 5S7 5S8" probability="1.42"/>
        <route id="53W3-PS13" edges="53W3 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.74"/>
        <route id="53W3-MN14" edges="53W3 53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="2.72"/>
        <route id="53W3-6N12" edges="53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12" probability="1.0"/>
        <route id="53W3-6N13" edges="53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13" probability="1.35"/>
        <route id="53W3-5S14" edges="53W3 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="3.19"/>
        <route id="53W3-50E7" edges="53W3 PS6 PS7 PS8 50E4 50E5 50E6 50E7" probability="1.49"/>
        <route id="53W3-56E7" edges="53W3 PN8 PN9 PN10 56E4 56E5 56E6 56E7" probability="1.6"/>
        <route id="53W3-6N14" edges="53W3 53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="3.33"/>
        <route id="53W3-58E6" edges="53W3 PN8 PN9 PN10 PN11 PN12 58E4 58E5 58E6" probability="1.47"/>
    </routeDistribution>
    <flow id="53W3" type="car" route="53W3" begin="61200" end="64800" period="exp(0.00942778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W4">
        <route id="53W4-53W6" edges="53W4 53W5 53W6" probability="2.56"/>
        <route id="53W4-53W7" edges="53W4 53W5 53W6 53W7" probability="10.22"/>
        <route id="53W4-MN13" edges="53W4 MN9 MN10 MN11 MN12 MN13" probability="1.99"/>
        <route id="53W4-MN14" edges="53W4 MN9 MN10 MN11 MN12 MN13 MN14" probability="3.72"/>
        <route id="53W4-5S14" edges="53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="4.36"/>
        <route id="53W4-55W7" edges="53W4 MN9 MN10 55W5 55W6 55W7" probability="2.09"/>
        <route id="53W4-6N14" edges="53W4 53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="4.55"/>
        <route id="53W4-57E5" edges="53W4 MN9 MN10 MN11 MN12 57E3 57E4 57E5" probability="2.05"/>
        <route id="53W4-2S14" edges="53W4 53W5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.97"/>
    </routeDistribution>
    <flow id="53W4" type="car" route="53W4" begin="61200" end="64800" period="exp(0.00930833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W5">
        <route id="53W5-53W6" edges="53W5 53W6" probability="2.83"/>
        <route id="53W5-53W7" edges="53W5 53W6 53W7" probability="11.28"/>
        <route id="53W5-5S10" edges="53W5 5S6 5S7 5S8 5S9 5S10" probability="1.96"/>
        <route id="53W5-5S14" edges="53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="4.81"/>
        <route id="53W5-6N14" edges="53W5 53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="5.02"/>
        <route id="53W5-50E5" edges="53W5 5S6 5S7 5S8 50E2 50E3 50E4 50E5" probability="2.01"/>
        <route id="53W5-45W6" edges="53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="2.14"/>
        <route id="53W5-50E7" edges="53W5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="2.27"/>
        <route id="53W5-48E6" edges="53W5 5S6 5S7 5S8 5S9 5S10 48E2 48E3 48E4 48E5 48E6" probability="1.42"/>
    </routeDistribution>
    <flow id="53W5" type="car" route="53W5" begin="61200" end="64800" period="exp(0.00937222)" departLane="best" departSpeed="max"/>
    <routeDistribution id="53W6">
        <route id="53W6-6N12" edges="53W6 6N9 6N10 6N11 6N12" probability="6.6"/>
        <route id="53W6-55W7" edges="53W6 6N9 6N10 55W7" probability="10.04"/>
        <route id="53W6-6N14" edges="53W6 6N9 6N10 6N11 6N12 6N13 6N14" probability="43.86"/>
        <route id="53W6-3N12" edges="53W6 6N9 54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12" probability="6.75"/>
    </routeDistribution>
    <flow id="53W6" type="car" route="53W6" begin="61200" end="64800" period="exp(0.0186806)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E1">
        <route id="54E1-54E4" edges="54E1 54E2 54E3 54E4" probability="2.55"/>
        <route id="54E1-54E5" edges="54E1 54E2 54E3 54E4 54E5" probability="2.53"/>
        <route id="54E1-5S9" edges="54E1 5S5 5S6 5S7 5S8 5S9" probability="1.35"/>
        <route id="54E1-MN14" edges="54E1 54E2 MN10 MN11 MN12 MN13 MN14" probability="4.72"/>
        <route id="54E1-LS6" edges="54E1 54E2 54E3 54E4 LS5 LS6" probability="1.31"/>
        <route id="54E1-54E7" edges="54E1 54E2 54E3 54E4 54E5 54E6 54E7" probability="14.85"/>
        <route id="54E1-PN13" edges="54E1 54E2 54E3 PN9 PN10 PN11 PN12 PN13" probability="4.79"/>
        <route id="54E1-5S14" edges="54E1 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="5.53"/>
        <route id="54E1-2S6" edges="54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6" probability="1.0"/>
        <route id="54E1-55W7" edges="54E1 54E2 MN10 55W5 55W6 55W7" probability="1.32"/>
        <route id="54E1-PS13" edges="54E1 54E2 54E3 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="4.76"/>
        <route id="54E1-3N14" edges="54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="5.56"/>
        <route id="54E1-LS13" edges="54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="54E1-2S9" edges="54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9" probability="1.16"/>
        <route id="54E1-LS14" edges="54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="4.02"/>
        <route id="54E1-58E6" edges="54E1 54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 58E6" probability="1.28"/>
        <route id="54E1-2S11" edges="54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="1.0"/>
        <route id="54E1-48E7" edges="54E1 54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.34"/>
        <route id="54E1-2S14" edges="54E1 54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="7.15"/>
    </routeDistribution>
    <flow id="54E1" type="car" route="54E1" begin="61200" end="64800" period="exp(0.0186722)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E2">
        <route id="54E2-54E4" edges="54E2 54E3 54E4" probability="1.32"/>
        <route id="54E2-MN14" edges="54E2 MN10 MN11 MN12 MN13 MN14" probability="2.17"/>
        <route id="54E2-LS6" edges="54E2 54E3 54E4 LS5 LS6" probability="1.2"/>
        <route id="54E2-54E7" edges="54E2 54E3 54E4 54E5 54E6 54E7" probability="6.83"/>
        <route id="54E2-PN13" edges="54E2 54E3 PN9 PN10 PN11 PN12 PN13" probability="2.2"/>
        <route id="54E2-56E4" edges="54E2 MN10 MN11 56E3 56E4" probability="1.12"/>
        <route id="54E2-3N13" edges="54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13" probability="1.16"/>
        <route id="54E2-2S6" edges="54E2 54E3 54E4 54E5 54E6 2S5 2S6" probability="1.0"/>
        <route id="54E2-55W7" edges="54E2 MN10 55W5 55W6 55W7" probability="1.21"/>
        <route id="54E2-PS13" edges="54E2 54E3 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.19"/>
        <route id="54E2-3N14" edges="54E2 54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="2.56"/>
        <route id="54E2-2S8" edges="54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="54E2-LS2" edges="54E2 MN10 MN11 MN12 57E3 57E4 LS2" probability="1.26"/>
        <route id="54E2-LS14" edges="54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.85"/>
        <route id="54E2-2S12" edges="54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="1.0"/>
        <route id="54E2-6N14" edges="54E2 MN10 MN11 MN12 57W5 57W6 6N13 6N14" probability="1.12"/>
        <route id="54E2-48E7" edges="54E2 54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="1.23"/>
        <route id="54E2-2S14" edges="54E2 54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="3.29"/>
    </routeDistribution>
    <flow id="54E2" type="car" route="54E2" begin="61200" end="64800" period="exp(0.00936389)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E3">
        <route id="54E3-54E5" edges="54E3 54E4 54E5" probability="1.75"/>
        <route id="54E3-PS9" edges="54E3 PS5 PS6 PS7 PS8 PS9" probability="1.57"/>
        <route id="54E3-54E7" edges="54E3 54E4 54E5 54E6 54E7" probability="9.7"/>
        <route id="54E3-PN13" edges="54E3 PN9 PN10 PN11 PN12 PN13" probability="3.13"/>
        <route id="54E3-PS13" edges="54E3 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="3.11"/>
        <route id="54E3-3N14" edges="54E3 54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="3.64"/>
        <route id="54E3-LS14" edges="54E3 54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.63"/>
        <route id="54E3-57W7" edges="54E3 PN9 PN10 PN11 57W4 57W5 57W6 57W7" probability="1.7"/>
        <route id="54E3-2S14" edges="54E3 54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="4.67"/>
        <route id="54E3-45W6" edges="54E3 PS5 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.62"/>
    </routeDistribution>
    <flow id="54E3" type="car" route="54E3" begin="61200" end="64800" period="exp(0.00931111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E4">
        <route id="54E4-54E6" edges="54E4 54E5 54E6" probability="1.66"/>
        <route id="54E4-3N10" edges="54E4 54E5 3N10" probability="2.0"/>
        <route id="54E4-54E7" edges="54E4 54E5 54E6 54E7" probability="11.49"/>
        <route id="54E4-3N14" edges="54E4 54E5 3N10 3N11 3N12 3N13 3N14" probability="4.3"/>
        <route id="54E4-LS14" edges="54E4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="3.11"/>
        <route id="54E4-53W7" edges="54E4 LS5 53W3 53W4 53W5 53W6 53W7" probability="2.0"/>
        <route id="54E4-2S14" edges="54E4 54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="5.53"/>
        <route id="54E4-PS13" edges="54E4 LS5 LS6 LS7 LS8 LS9 49W3 PS10 PS11 PS12 PS13" probability="1.9"/>
        <route id="54E4-51W7" edges="54E4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.96"/>
    </routeDistribution>
    <flow id="54E4" type="car" route="54E4" begin="61200" end="64800" period="exp(0.00943056)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E5">
        <route id="54E5-54E7" edges="54E5 54E6 54E7" probability="16.28"/>
        <route id="54E5-3N14" edges="54E5 3N10 3N11 3N12 3N13 3N14" probability="6.1"/>
        <route id="54E5-2S14" edges="54E5 54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="7.84"/>
        <route id="54E5-MN14" edges="54E5 3N10 3N11 3N12 57W2 57W3 57W4 MN13 MN14" probability="2.86"/>
    </routeDistribution>
    <flow id="54E5" type="car" route="54E5" begin="61200" end="64800" period="exp(0.00918889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="54E6">
        <route id="54E6-2S13" edges="54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.21"/>
        <route id="54E6-2S14" edges="54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="28.09"/>
        <route id="54E6-45W2" edges="54E6 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 45W1 45W2" probability="3.83"/>
        <route id="54E6-LS14" edges="54E6 2S5 2S6 2S7 51W1 51W2 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="6.7"/>
        <route id="54E6-5S14" edges="54E6 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="7.3"/>
    </routeDistribution>
    <flow id="54E6" type="car" route="54E6" begin="61200" end="64800" period="exp(0.0130917)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W1">
        <route id="55W1-3N14" edges="55W1 3N11 3N12 3N13 3N14" probability="1.94"/>
        <route id="55W1-PN11" edges="55W1 55W2 55W3 PN10 PN11" probability="1.06"/>
        <route id="55W1-LS8" edges="55W1 55W2 LS4 LS5 LS6 LS7 LS8" probability="1.2"/>
        <route id="55W1-PN13" edges="55W1 55W2 55W3 PN10 PN11 PN12 PN13" probability="1.67"/>
        <route id="55W1-55W7" edges="55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="5.84"/>
        <route id="55W1-MN14" edges="55W1 55W2 55W3 55W4 MN11 MN12 MN13 MN14" probability="1.64"/>
        <route id="55W1-5S8" edges="55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8" probability="1.23"/>
        <route id="55W1-LS14" edges="55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="1.4"/>
        <route id="55W1-6N13" edges="55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13" probability="1.17"/>
        <route id="55W1-5S11" edges="55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.18"/>
        <route id="55W1-6N14" edges="55W1 55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 6N14" probability="2.01"/>
        <route id="55W1-53W7" edges="55W1 55W2 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.29"/>
        <route id="55W1-5S14" edges="55W1 55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.93"/>
    </routeDistribution>
    <flow id="55W1" type="car" route="55W1" begin="61200" end="64800" period="exp(0.00654444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W2">
        <route id="55W2-PN12" edges="55W2 55W3 PN10 PN11 PN12" probability="1.05"/>
        <route id="55W2-PN13" edges="55W2 55W3 PN10 PN11 PN12 PN13" probability="1.44"/>
        <route id="55W2-55W7" edges="55W2 55W3 55W4 55W5 55W6 55W7" probability="4.72"/>
        <route id="55W2-MN14" edges="55W2 55W3 55W4 MN11 MN12 MN13 MN14" probability="1.47"/>
        <route id="55W2-LS13" edges="55W2 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="55W2-6N14" edges="55W2 55W3 55W4 55W5 55W6 6N11 6N12 6N13 6N14" probability="1.63"/>
        <route id="55W2-5S12" edges="55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.06"/>
        <route id="55W2-5S14" edges="55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.56"/>
        <route id="55W2-51W7" edges="55W2 LS4 LS5 LS6 LS7 51W3 51W4 51W5 51W6 51W7" probability="1.46"/>
        <route id="55W2-46E3" edges="55W2 55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 46E2 46E3" probability="1.17"/>
    </routeDistribution>
    <flow id="55W2" type="car" route="55W2" begin="61200" end="64800" period="exp(0.0046)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W3">
        <route id="55W3-PN13" edges="55W3 PN10 PN11 PN12 PN13" probability="1.79"/>
        <route id="55W3-55W7" edges="55W3 55W4 55W5 55W6 55W7" probability="6.01"/>
        <route id="55W3-MN14" edges="55W3 55W4 MN11 MN12 MN13 MN14" probability="1.82"/>
        <route id="55W3-PS13" edges="55W3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="1.76"/>
        <route id="55W3-5S14" edges="55W3 55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="1.98"/>
        <route id="55W3-51W7" edges="55W3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.82"/>
        <route id="55W3-49W7" edges="55W3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 49W5 49W6 49W7" probability="1.78"/>
    </routeDistribution>
    <flow id="55W3" type="car" route="55W3" begin="61200" end="64800" period="exp(0.00471111)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W4">
        <route id="55W4-55W6" edges="55W4 55W5 55W6" probability="4.86"/>
        <route id="55W4-6N4" edges="55W4 55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 6N3 6N4" probability="5.7"/>
        <route id="55W4-50E7" edges="55W4 55W5 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 50E7" probability="6.2"/>
    </routeDistribution>
    <flow id="55W4" type="car" route="55W4" begin="61200" end="64800" period="exp(0.00465556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W5">
        <route id="55W5-55W7" edges="55W5 55W6 55W7" probability="9.01"/>
        <route id="55W5-6N14" edges="55W5 55W6 6N11 6N12 6N13 6N14" probability="3.11"/>
        <route id="55W5-5S12" edges="55W5 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12" probability="1.98"/>
        <route id="55W5-57W7" edges="55W5 55W6 6N11 6N12 57W7" probability="2.77"/>
    </routeDistribution>
    <flow id="55W5" type="car" route="55W5" begin="61200" end="64800" period="exp(0.00468611)" departLane="best" departSpeed="max"/>
    <routeDistribution id="55W6">
        <route id="55W6-6N14" edges="55W6 6N11 6N12 6N13 6N14" probability="23.48"/>
        <route id="55W6-2S14" edges="55W6 6N11 56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="10.14"/>
    </routeDistribution>
    <flow id="55W6" type="car" route="55W6" begin="61200" end="64800" period="exp(0.00933889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E1">
        <route id="56E1-56E4" edges="56E1 56E2 56E3 56E4" probability="1.86"/>
        <route id="56E1-MN13" edges="56E1 56E2 MN12 MN13" probability="1.08"/>
        <route id="56E1-56E5" edges="56E1 56E2 56E3 56E4 56E5" probability="1.52"/>
        <route id="56E1-MN14" edges="56E1 56E2 MN12 MN13 MN14" probability="4.04"/>
        <route id="56E1-LS3" edges="56E1 56E2 56E3 56E4 LS3" probability="1.0"/>
        <route id="56E1-PS5" edges="56E1 56E2 56E3 PS3 PS4 PS5" probability="1.07"/>
        <route id="56E1-5S9" edges="56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9" probability="1.15"/>
        <route id="56E1-PN13" edges="56E1 56E2 56E3 PN11 PN12 PN13" probability="4.1"/>
        <route id="56E1-56E6" edges="56E1 56E2 56E3 56E4 56E5 56E6" probability="2.48"/>
        <route id="56E1-5S10" edges="56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="56E1-PS7" edges="56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7" probability="1.0"/>
        <route id="56E1-5S11" edges="56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.02"/>
        <route id="56E1-56E7" edges="56E1 56E2 56E3 56E4 56E5 56E6 56E7" probability="12.29"/>
        <route id="56E1-PS8" edges="56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8" probability="1.08"/>
        <route id="56E1-5S13" edges="56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13" probability="1.0"/>
        <route id="56E1-3N14" edges="56E1 56E2 56E3 56E4 56E5 3N12 3N13 3N14" probability="4.76"/>
        <route id="56E1-55W3" edges="56E1 56E2 56E3 56E4 LS3 55W3" probability="1.03"/>
        <route id="56E1-PS10" edges="56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="56E1-5S14" edges="56E1 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="4.73"/>
        <route id="56E1-LS9" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.04"/>
        <route id="56E1-PS13" edges="56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="4.07"/>
        <route id="56E1-LS12" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.0"/>
        <route id="56E1-LS14" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="3.44"/>
        <route id="56E1-46E4" edges="56E1 56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 46E4" probability="1.13"/>
        <route id="56E1-50E7" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.12"/>
        <route id="56E1-48E6" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6" probability="1.0"/>
        <route id="56E1-2S14" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="6.11"/>
        <route id="56E1-46E7" edges="56E1 56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.13"/>
    </routeDistribution>
    <flow id="56E1" type="car" route="56E1" begin="61200" end="64800" period="exp(0.0186806)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E2">
        <route id="56E2-56E4" edges="56E2 56E3 56E4" probability="1.28"/>
        <route id="56E2-56E5" edges="56E2 56E3 56E4 56E5" probability="1.1"/>
        <route id="56E2-MN14" edges="56E2 MN12 MN13 MN14" probability="2.48"/>
        <route id="56E2-LS3" edges="56E2 56E3 56E4 LS3" probability="1.06"/>
        <route id="56E2-PN13" edges="56E2 56E3 PN11 PN12 PN13" probability="2.52"/>
        <route id="56E2-56E7" edges="56E2 56E3 56E4 56E5 56E6 56E7" probability="7.55"/>
        <route id="56E2-3N14" edges="56E2 56E3 56E4 56E5 3N12 3N13 3N14" probability="2.92"/>
        <route id="56E2-2S5" edges="56E2 56E3 56E4 56E5 56E6 2S3 2S4 2S5" probability="1.0"/>
        <route id="56E2-2S6" edges="56E2 56E3 56E4 56E5 56E6 2S3 2S4 2S5 2S6" probability="1.0"/>
        <route id="56E2-PS13" edges="56E2 56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.5"/>
        <route id="56E2-2S7" edges="56E2 56E3 56E4 56E5 56E6 2S3 2S4 2S5 2S6 2S7" probability="1.07"/>
        <route id="56E2-57E7" edges="56E2 56E3 PN11 57E4 57E5 57E6 57E7" probability="1.38"/>
        <route id="56E2-2S8" edges="56E2 56E3 56E4 56E5 56E6 2S3 2S4 2S5 2S6 2S7 2S8" probability="1.0"/>
        <route id="56E2-LS13" edges="56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13" probability="1.0"/>
        <route id="56E2-LS14" edges="56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.11"/>
        <route id="56E2-2S14" edges="56E2 56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="3.76"/>
    </routeDistribution>
    <flow id="56E2" type="car" route="56E2" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E3">
        <route id="56E3-LS3" edges="56E3 56E4 LS3" probability="1.1"/>
        <route id="56E3-PS5" edges="56E3 PS3 PS4 PS5" probability="1.36"/>
        <route id="56E3-PN13" edges="56E3 PN11 PN12 PN13" probability="2.6"/>
        <route id="56E3-56E7" edges="56E3 56E4 56E5 56E6 56E7" probability="7.79"/>
        <route id="56E3-57W4" edges="56E3 PN11 57W4" probability="1.33"/>
        <route id="56E3-3N13" edges="56E3 56E4 56E5 3N12 3N13" probability="1.38"/>
        <route id="56E3-3N14" edges="56E3 56E4 56E5 3N12 3N13 3N14" probability="3.02"/>
        <route id="56E3-PS12" edges="56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="56E3-PS13" edges="56E3 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.58"/>
        <route id="56E3-2S8" edges="56E3 56E4 LS3 LS4 LS5 LS6 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="56E3-54E7" edges="56E3 PS3 PS4 54E4 54E5 54E6 54E7" probability="1.48"/>
        <route id="56E3-LS14" edges="56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.18"/>
        <route id="56E3-50E7" edges="56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.42"/>
        <route id="56E3-51W7" edges="56E3 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.39"/>
        <route id="56E3-2S14" edges="56E3 56E4 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="3.88"/>
    </routeDistribution>
    <flow id="56E3" type="car" route="56E3" begin="61200" end="64800" period="exp(0.00930833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E4">
        <route id="56E4-56E6" edges="56E4 56E5 56E6" probability="2.48"/>
        <route id="56E4-56E7" edges="56E4 56E5 56E6 56E7" probability="12.28"/>
        <route id="56E4-3N14" edges="56E4 56E5 3N12 3N13 3N14" probability="4.75"/>
        <route id="56E4-2S5" edges="56E4 56E5 56E6 2S3 2S4 2S5" probability="1.34"/>
        <route id="56E4-2S12" edges="56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12" probability="1.54"/>
        <route id="56E4-55W7" edges="56E4 LS3 55W3 55W4 55W5 55W6 55W7" probability="2.24"/>
        <route id="56E4-2S13" edges="56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="56E4-53W7" edges="56E4 LS3 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="2.2"/>
        <route id="56E4-2S14" edges="56E4 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="6.11"/>
    </routeDistribution>
    <flow id="56E4" type="car" route="56E4" begin="61200" end="64800" period="exp(0.00942778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E5">
        <route id="56E5-56E7" edges="56E5 56E6 56E7" probability="12.9"/>
        <route id="56E5-3N14" edges="56E5 3N12 3N13 3N14" probability="4.99"/>
        <route id="56E5-MN14" edges="56E5 3N12 57W2 57W3 57W4 MN13 MN14" probability="2.34"/>
        <route id="56E5-2S14" edges="56E5 56E6 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="6.42"/>
        <route id="56E5-51W3" edges="56E5 3N12 57W2 LS2 LS3 LS4 LS5 LS6 LS7 51W3" probability="1.76"/>
        <route id="56E5-5S14" edges="56E5 3N12 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="2.38"/>
        <route id="56E5-49W7" edges="56E5 3N12 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="2.29"/>
    </routeDistribution>
    <flow id="56E5" type="car" route="56E5" begin="61200" end="64800" period="exp(0.00918889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="56E6">
        <route id="56E6-2S6" edges="56E6 2S3 2S4 2S5 2S6" probability="4.23"/>
        <route id="56E6-50E7" edges="56E6 2S3 2S4 2S5 2S6 2S7 2S8 50E7" probability="6.34"/>
        <route id="56E6-2S14" edges="56E6 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="24.29"/>
        <route id="56E6-51W7" edges="56E6 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="6.19"/>
        <route id="56E6-49W7" edges="56E6 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="6.08"/>
    </routeDistribution>
    <flow id="56E6" type="car" route="56E6" begin="61200" end="64800" period="exp(0.0130917)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E1">
        <route id="57E1-57E3" edges="57E1 57E2 57E3" probability="3.52"/>
        <route id="57E1-5S4" edges="57E1 5S2 5S3 5S4" probability="1.29"/>
        <route id="57E1-MN14" edges="57E1 57E2 MN13 MN14" probability="4.27"/>
        <route id="57E1-PS2" edges="57E1 57E2 57E3 PS2" probability="3.37"/>
        <route id="57E1-5S6" edges="57E1 5S2 5S3 5S4 5S5 5S6" probability="1.26"/>
        <route id="57E1-PN13" edges="57E1 57E2 57E3 PN12 PN13" probability="4.33"/>
        <route id="57E1-57E6" edges="57E1 57E2 57E3 57E4 57E5 57E6" probability="2.64"/>
        <route id="57E1-LS3" edges="57E1 57E2 57E3 57E4 LS2 LS3" probability="1.0"/>
        <route id="57E1-57E7" edges="57E1 57E2 57E3 57E4 57E5 57E6 57E7" probability="9.23"/>
        <route id="57E1-LS5" edges="57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5" probability="1.21"/>
        <route id="57E1-5S11" edges="57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11" probability="1.08"/>
        <route id="57E1-3N14" edges="57E1 57E2 57E3 57E4 57E5 3N13 3N14" probability="5.03"/>
        <route id="57E1-53W7" edges="57E1 5S2 5S3 5S4 5S5 53W6 53W7" probability="1.18"/>
        <route id="57E1-PS10" edges="57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="57E1-5S14" edges="57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="5.0"/>
        <route id="57E1-51W7" edges="57E1 5S2 5S3 5S4 5S5 5S6 5S7 51W6 51W7" probability="1.16"/>
        <route id="57E1-2S6" edges="57E1 57E2 57E3 57E4 57E5 57E6 2S2 2S3 2S4 2S5 2S6" probability="1.0"/>
        <route id="57E1-52E5" edges="57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 52E5" probability="1.02"/>
        <route id="57E1-PS13" edges="57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="4.3"/>
        <route id="57E1-2S7" edges="57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 52E5 52E6 2S7" probability="1.0"/>
        <route id="57E1-47W7" edges="57E1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.2"/>
        <route id="57E1-2S9" edges="57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9" probability="1.05"/>
        <route id="57E1-LS14" edges="57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="3.64"/>
        <route id="57E1-2S14" edges="57E1 57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="6.47"/>
        <route id="57E1-45W2" edges="57E1 57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 45W1 45W2" probability="1.0"/>
    </routeDistribution>
    <flow id="57E1" type="car" route="57E1" begin="61200" end="64800" period="exp(0.0186806)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E2">
        <route id="57E2-MN14" edges="57E2 MN13 MN14" probability="2.61"/>
        <route id="57E2-PN12" edges="57E2 57E3 PN12" probability="1.01"/>
        <route id="57E2-PS2" edges="57E2 57E3 PS2" probability="2.06"/>
        <route id="57E2-PS3" edges="57E2 57E3 PS2 PS3" probability="1.52"/>
        <route id="57E2-PN13" edges="57E2 57E3 PN12 PN13" probability="2.65"/>
        <route id="57E2-LS3" edges="57E2 57E3 57E4 LS2 LS3" probability="1.11"/>
        <route id="57E2-57E7" edges="57E2 57E3 57E4 57E5 57E6 57E7" probability="5.64"/>
        <route id="57E2-3N14" edges="57E2 57E3 57E4 57E5 3N13 3N14" probability="3.07"/>
        <route id="57E2-LS6" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6" probability="1.44"/>
        <route id="57E2-LS10" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10" probability="1.41"/>
        <route id="57E2-2S7" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 52E5 52E6 2S7" probability="1.12"/>
        <route id="57E2-LS14" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.22"/>
        <route id="57E2-48E6" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6" probability="1.0"/>
        <route id="57E2-2S14" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="3.95"/>
        <route id="57E2-46E7" edges="57E2 57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 46E5 46E6 46E7" probability="1.46"/>
        <route id="57E2-47W7" edges="57E2 57E3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 47W4 47W5 47W6 47W7" probability="1.46"/>
    </routeDistribution>
    <flow id="57E2" type="car" route="57E2" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E3">
        <route id="57E3-57E5" edges="57E3 57E4 57E5" probability="2.7"/>
        <route id="57E3-57E7" edges="57E3 57E4 57E5 57E6 57E7" probability="10.61"/>
        <route id="57E3-3N14" edges="57E3 57E4 57E5 3N13 3N14" probability="5.78"/>
        <route id="57E3-LS14" edges="57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="4.18"/>
        <route id="57E3-48E7" edges="57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 48E7" probability="2.8"/>
        <route id="57E3-2S14" edges="57E3 57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="7.43"/>
    </routeDistribution>
    <flow id="57E3" type="car" route="57E3" begin="61200" end="64800" period="exp(0.00930556)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E4">
        <route id="57E4-57E7" edges="57E4 57E5 57E6 57E7" probability="10.56"/>
        <route id="57E4-3N14" edges="57E4 57E5 3N13 3N14" probability="5.76"/>
        <route id="57E4-LS7" edges="57E4 LS2 LS3 LS4 LS5 LS6 LS7" probability="2.52"/>
        <route id="57E4-LS14" edges="57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="4.16"/>
        <route id="57E4-53W2" edges="57E4 LS2 LS3 LS4 LS5 LS6 52E5 3N8 53W2" probability="2.54"/>
        <route id="57E4-2S13" edges="57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="57E4-2S14" edges="57E4 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="7.4"/>
    </routeDistribution>
    <flow id="57E4" type="car" route="57E4" begin="61200" end="64800" period="exp(0.00942778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E5">
        <route id="57E5-57E6" edges="57E5 57E6" probability="2.66"/>
        <route id="57E5-57E7" edges="57E5 57E6 57E7" probability="9.31"/>
        <route id="57E5-3N14" edges="57E5 3N13 3N14" probability="5.08"/>
        <route id="57E5-50E7" edges="57E5 57E6 2S2 2S3 2S4 2S5 2S6 2S7 2S8 50E7" probability="2.43"/>
        <route id="57E5-2S14" edges="57E5 57E6 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="6.52"/>
        <route id="57E5-46E7" edges="57E5 57E6 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 46E7" probability="2.45"/>
        <route id="57E5-55W7" edges="57E5 57E6 2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="2.45"/>
        <route id="57E5-49W6" edges="57E5 57E6 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 49W1 49W2 49W3 49W4 49W5 49W6" probability="2.19"/>
    </routeDistribution>
    <flow id="57E5" type="car" route="57E5" begin="61200" end="64800" period="exp(0.00919167)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57E6">
        <route id="57E6-2S5" edges="57E6 2S2 2S3 2S4 2S5" probability="4.6"/>
        <route id="57E6-2S14" edges="57E6 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="29.08"/>
        <route id="57E6-53W4" edges="57E6 2S2 2S3 2S4 2S5 53W1 53W2 53W3 53W4" probability="5.77"/>
        <route id="57E6-55W7" edges="57E6 2S2 2S3 55W1 55W2 55W3 55W4 55W5 55W6 55W7" probability="7.68"/>
    </routeDistribution>
    <flow id="57E6" type="car" route="57E6" begin="61200" end="64800" period="exp(0.0130917)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W1">
        <route id="57W1-57W3" edges="57W1 57W2 57W3" probability="1.77"/>
        <route id="57W1-3N14" edges="57W1 3N13 3N14" probability="3.59"/>
        <route id="57W1-PN12" edges="57W1 57W2 57W3 PN12" probability="1.0"/>
        <route id="57W1-PN13" edges="57W1 57W2 57W3 PN12 PN13" probability="3.09"/>
        <route id="57W1-MN14" edges="57W1 57W2 57W3 57W4 MN13 MN14" probability="3.05"/>
        <route id="57W1-57W6" edges="57W1 57W2 57W3 57W4 57W5 57W6" probability="1.99"/>
        <route id="57W1-5S3" edges="57W1 57W2 57W3 57W4 57W5 5S2 5S3" probability="1.43"/>
        <route id="57W1-PS7" edges="57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7" probability="1.02"/>
        <route id="57W1-57W7" edges="57W1 57W2 57W3 57W4 57W5 57W6 57W7" probability="10.42"/>
        <route id="57W1-52E4" edges="57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 52E4" probability="1.27"/>
        <route id="57W1-PS11" edges="57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="57W1-6N14" edges="57W1 57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="3.73"/>
        <route id="57W1-LS14" edges="57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.6"/>
        <route id="57W1-52E7" edges="57W1 57W2 LS2 LS3 LS4 LS5 LS6 52E5 52E6 52E7" probability="1.19"/>
        <route id="57W1-PS13" edges="57W1 57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="3.07"/>
        <route id="57W1-55W6" edges="57W1 57W2 57W3 57W4 57W5 5S2 5S3 55W6" probability="1.0"/>
        <route id="57W1-50E7" edges="57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.2"/>
        <route id="57W1-5S14" edges="57W1 57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="3.57"/>
        <route id="57W1-2S14" edges="57W1 57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="1.15"/>
    </routeDistribution>
    <flow id="57W1" type="car" route="57W1" begin="61200" end="64800" period="exp(0.0130944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W2">
        <route id="57W2-57W4" edges="57W2 57W3 57W4" probability="1.37"/>
        <route id="57W2-LS5" edges="57W2 LS2 LS3 LS4 LS5" probability="1.5"/>
        <route id="57W2-PN13" edges="57W2 57W3 PN12 PN13" probability="2.64"/>
        <route id="57W2-MN14" edges="57W2 57W3 57W4 MN13 MN14" probability="2.6"/>
        <route id="57W2-57W6" edges="57W2 57W3 57W4 57W5 57W6" probability="1.7"/>
        <route id="57W2-57W7" edges="57W2 57W3 57W4 57W5 57W6 57W7" probability="8.91"/>
        <route id="57W2-6N13" edges="57W2 57W3 57W4 57W5 57W6 6N13" probability="1.32"/>
        <route id="57W2-6N14" edges="57W2 57W3 57W4 57W5 57W6 6N13 6N14" probability="3.19"/>
        <route id="57W2-PS13" edges="57W2 57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="2.63"/>
        <route id="57W2-53W7" edges="57W2 LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6 53W7" probability="1.46"/>
        <route id="57W2-5S14" edges="57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="3.05"/>
        <route id="57W2-47W7" edges="57W2 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 47W3 47W4 47W5 47W6 47W7" probability="1.49"/>
        <route id="57W2-45W5" edges="57W2 57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5" probability="1.22"/>
    </routeDistribution>
    <flow id="57W2" type="car" route="57W2" begin="61200" end="64800" period="exp(0.00918889)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W3">
        <route id="57W3-57W5" edges="57W3 57W4 57W5" probability="1.91"/>
        <route id="57W3-PN13" edges="57W3 PN12 PN13" probability="3.11"/>
        <route id="57W3-MN14" edges="57W3 57W4 MN13 MN14" probability="3.07"/>
        <route id="57W3-57W6" edges="57W3 57W4 57W5 57W6" probability="2.0"/>
        <route id="57W3-57W7" edges="57W3 57W4 57W5 57W6 57W7" probability="10.5"/>
        <route id="57W3-6N14" edges="57W3 57W4 57W5 57W6 6N13 6N14" probability="3.76"/>
        <route id="57W3-PS13" edges="57W3 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="3.09"/>
        <route id="57W3-3N8" edges="57W3 PS2 PS3 PS4 PS5 PS6 52E4 52E5 3N8" probability="1.48"/>
        <route id="57W3-5S14" edges="57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="3.6"/>
        <route id="57W3-47W6" edges="57W3 57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6" probability="1.42"/>
    </routeDistribution>
    <flow id="57W3" type="car" route="57W3" begin="61200" end="64800" period="exp(0.00942778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W4">
        <route id="57W4-MN14" edges="57W4 MN13 MN14" probability="4.16"/>
        <route id="57W4-57W6" edges="57W4 57W5 57W6" probability="2.71"/>
        <route id="57W4-57W7" edges="57W4 57W5 57W6 57W7" probability="14.22"/>
        <route id="57W4-5S6" edges="57W4 57W5 5S2 5S3 5S4 5S5 5S6" probability="2.46"/>
        <route id="57W4-6N14" edges="57W4 57W5 57W6 6N13 6N14" probability="5.09"/>
        <route id="57W4-5S14" edges="57W4 57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="4.87"/>
    </routeDistribution>
    <flow id="57W4" type="car" route="57W4" begin="61200" end="64800" period="exp(0.00930833)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W5">
        <route id="57W5-57W7" edges="57W5 57W6 57W7" probability="12.15"/>
        <route id="57W5-5S4" edges="57W5 5S2 5S3 5S4" probability="2.13"/>
        <route id="57W5-6N14" edges="57W5 57W6 6N13 6N14" probability="4.35"/>
        <route id="57W5-54E2" edges="57W5 5S2 5S3 5S4 54E2" probability="2.15"/>
        <route id="57W5-58E1" edges="57W5 57W6 6N13 58E1" probability="3.0"/>
        <route id="57W5-53W7" edges="57W5 5S2 5S3 5S4 5S5 53W6 53W7" probability="1.95"/>
        <route id="57W5-5S14" edges="57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="4.16"/>
        <route id="57W5-47W7" edges="57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.99"/>
        <route id="57W5-45W6" edges="57W5 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.85"/>
    </routeDistribution>
    <flow id="57W5" type="car" route="57W5" begin="61200" end="64800" period="exp(0.00936944)" departLane="best" departSpeed="max"/>
    <routeDistribution id="57W6">
        <route id="57W6-6N14" edges="57W6 6N13 6N14" probability="55.75"/>
        <route id="57W6-58E7" edges="57W6 6N13 58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="11.49"/>
    </routeDistribution>
    <flow id="57W6" type="car" route="57W6" begin="61200" end="64800" period="exp(0.0186778)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E1">
        <route id="58E1-58E3" edges="58E1 58E2 58E3" probability="5.93"/>
        <route id="58E1-58E4" edges="58E1 58E2 58E3 58E4" probability="4.78"/>
        <route id="58E1-MN14" edges="58E1 58E2 MN14" probability="5.57"/>
        <route id="58E1-5S4" edges="58E1 5S1 5S2 5S3 5S4" probability="1.12"/>
        <route id="58E1-PN13" edges="58E1 58E2 58E3 PN13" probability="5.65"/>
        <route id="58E1-LS1" edges="58E1 58E2 58E3 58E4 LS1" probability="8.77"/>
        <route id="58E1-58E6" edges="58E1 58E2 58E3 58E4 58E5 58E6" probability="3.94"/>
        <route id="58E1-5S8" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8" probability="1.0"/>
        <route id="58E1-LS3" edges="58E1 58E2 58E3 58E4 LS1 LS2 LS3" probability="1.0"/>
        <route id="58E1-58E7" edges="58E1 58E2 58E3 58E4 58E5 58E6 58E7" probability="16.82"/>
        <route id="58E1-3N14" edges="58E1 58E2 58E3 58E4 58E5 3N14" probability="6.57"/>
        <route id="58E1-LS4" edges="58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4" probability="1.19"/>
        <route id="58E1-5S10" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10" probability="1.0"/>
        <route id="58E1-PS8" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8" probability="1.0"/>
        <route id="58E1-PS9" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9" probability="1.0"/>
        <route id="58E1-5S14" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 5S14" probability="6.53"/>
        <route id="58E1-PS11" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11" probability="1.0"/>
        <route id="58E1-51W7" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 51W6 51W7" probability="1.01"/>
        <route id="58E1-PS12" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12" probability="1.0"/>
        <route id="58E1-49W7" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 49W6 49W7" probability="1.0"/>
        <route id="58E1-PS13" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="5.62"/>
        <route id="58E1-LS12" edges="58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.0"/>
        <route id="58E1-54E7" edges="58E1 5S1 5S2 5S3 5S4 54E2 54E3 54E4 54E5 54E6 54E7" probability="1.07"/>
        <route id="58E1-47W7" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 47W6 47W7" probability="1.05"/>
        <route id="58E1-LS14" edges="58E1 58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="4.75"/>
        <route id="58E1-45W6" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.0"/>
        <route id="58E1-2S13" edges="58E1 5S1 5S2 5S3 5S4 5S5 5S6 5S7 5S8 50E2 50E3 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="58E1-48E7" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.06"/>
        <route id="58E1-2S14" edges="58E1 58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 2S11 2S12 2S13 2S14" probability="8.44"/>
    </routeDistribution>
    <flow id="58E1" type="car" route="58E1" begin="61200" end="64800" period="exp(0.0280194)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E2">
        <route id="58E2-58E4" edges="58E2 58E3 58E4" probability="2.69"/>
        <route id="58E2-58E5" edges="58E2 58E3 58E4 58E5" probability="2.72"/>
        <route id="58E2-PN13" edges="58E2 58E3 PN13" probability="3.18"/>
        <route id="58E2-PS2" edges="58E2 58E3 PS1 PS2" probability="2.47"/>
        <route id="58E2-LS2" edges="58E2 58E3 58E4 LS1 LS2" probability="2.25"/>
        <route id="58E2-58E7" edges="58E2 58E3 58E4 58E5 58E6 58E7" probability="9.46"/>
        <route id="58E2-3N14" edges="58E2 58E3 58E4 58E5 3N14" probability="3.69"/>
        <route id="58E2-56E7" edges="58E2 58E3 PS1 PS2 56E4 56E5 56E6 56E7" probability="1.23"/>
        <route id="58E2-57W7" edges="58E2 58E3 PS1 57W4 57W5 57W6 57W7" probability="1.14"/>
        <route id="58E2-57W1" edges="58E2 58E3 58E4 58E5 58E6 2S1 57W1" probability="1.28"/>
        <route id="58E2-PS13" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="3.16"/>
        <route id="58E2-2S8" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 52E4 52E5 52E6 2S7 2S8" probability="1.0"/>
        <route id="58E2-55W7" edges="58E2 58E3 PS1 PS2 PS3 55W4 55W5 55W6 55W7" probability="1.17"/>
        <route id="58E2-3N11" edges="58E2 58E3 PS1 PS2 PS3 PS4 54E4 54E5 3N10 3N11" probability="1.1"/>
        <route id="58E2-LS14" edges="58E2 58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="2.67"/>
        <route id="58E2-2S10" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10" probability="1.0"/>
        <route id="58E2-53W7" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 53W4 53W5 53W6 53W7" probability="1.15"/>
        <route id="58E2-50E7" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 50E7" probability="1.15"/>
        <route id="58E2-51W7" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 51W4 51W5 51W6 51W7" probability="1.13"/>
        <route id="58E2-2S13" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="58E2-48E7" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.18"/>
        <route id="58E2-2S14" edges="58E2 58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="4.75"/>
    </routeDistribution>
    <flow id="58E2" type="car" route="58E2" begin="61200" end="64800" period="exp(0.0140472)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E3">
        <route id="58E3-LS1" edges="58E3 58E4 LS1" probability="5.67"/>
        <route id="58E3-58E6" edges="58E3 58E4 58E5 58E6" probability="2.55"/>
        <route id="58E3-PS4" edges="58E3 PS1 PS2 PS3 PS4" probability="1.33"/>
        <route id="58E3-58E7" edges="58E3 58E4 58E5 58E6 58E7" probability="10.88"/>
        <route id="58E3-3N14" edges="58E3 58E4 58E5 3N14" probability="4.25"/>
        <route id="58E3-PS10" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10" probability="1.0"/>
        <route id="58E3-PS13" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="3.63"/>
        <route id="58E3-LS12" edges="58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12" probability="1.13"/>
        <route id="58E3-54E7" edges="58E3 PS1 PS2 PS3 PS4 54E4 54E5 54E6 54E7" probability="1.38"/>
        <route id="58E3-2S9" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9" probability="1.19"/>
        <route id="58E3-LS14" edges="58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="3.07"/>
        <route id="58E3-52E7" edges="58E3 58E4 LS1 LS2 LS3 LS4 LS5 LS6 52E5 52E6 52E7" probability="1.32"/>
        <route id="58E3-53W7" edges="58E3 PS1 PS2 PS3 PS4 PS5 53W4 53W5 53W6 53W7" probability="1.33"/>
        <route id="58E3-MN5" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 49W4 MN5" probability="1.46"/>
        <route id="58E3-2S11" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11" probability="1.0"/>
        <route id="58E3-2S13" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="58E3-48E7" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 48E4 48E5 48E6 48E7" probability="1.37"/>
        <route id="58E3-2S14" edges="58E3 PS1 PS2 PS3 PS4 PS5 PS6 PS7 PS8 50E4 50E5 50E6 2S9 2S10 2S11 2S12 2S13 2S14" probability="5.46"/>
        <route id="58E3-45W6" edges="58E3 PS1 PS2 PS3 PS4 PS5 53W4 53W5 5S6 5S7 5S8 5S9 5S10 5S11 5S12 5S13 45W5 45W6" probability="1.26"/>
    </routeDistribution>
    <flow id="58E3" type="car" route="58E3" begin="61200" end="64800" period="exp(0.0139667)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E4">
        <route id="58E4-58E6" edges="58E4 58E5 58E6" probability="3.22"/>
        <route id="58E4-58E7" edges="58E4 58E5 58E6 58E7" probability="13.76"/>
        <route id="58E4-3N14" edges="58E4 58E5 3N14" probability="5.37"/>
        <route id="58E4-2S1" edges="58E4 58E5 58E6 2S1" probability="4.32"/>
        <route id="58E4-LS7" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7" probability="1.57"/>
        <route id="58E4-LS9" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9" probability="1.55"/>
        <route id="58E4-2S5" edges="58E4 LS1 LS2 LS3 LS4 54E5 54E6 2S5" probability="1.01"/>
        <route id="58E4-57W2" edges="58E4 LS1 LS2 56E5 3N12 57W2" probability="1.9"/>
        <route id="58E4-2S9" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9" probability="1.48"/>
        <route id="58E4-LS14" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 LS14" probability="3.88"/>
        <route id="58E4-2S10" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 2S9 2S10" probability="1.1"/>
        <route id="58E4-50E7" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 50E5 50E6 50E7" probability="1.67"/>
        <route id="58E4-53W6" edges="58E4 LS1 LS2 LS3 LS4 LS5 53W3 53W4 53W5 53W6" probability="1.62"/>
        <route id="58E4-2S14" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 48E5 48E6 2S11 2S12 2S13 2S14" probability="6.9"/>
        <route id="58E4-45W6" edges="58E4 LS1 LS2 LS3 LS4 LS5 LS6 LS7 LS8 LS9 LS10 LS11 LS12 LS13 45W3 45W4 45W5 45W6" probability="1.57"/>
    </routeDistribution>
    <flow id="58E4" type="car" route="58E4" begin="61200" end="64800" period="exp(0.0141444)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E5">
        <route id="58E5-58E6" edges="58E5 58E6" probability="5.49"/>
        <route id="58E5-58E7" edges="58E5 58E6 58E7" probability="23.47"/>
        <route id="58E5-2S12" edges="58E5 58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12" probability="2.03"/>
        <route id="58E5-2S13" edges="58E5 58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13" probability="1.0"/>
        <route id="58E5-48E7" edges="58E5 58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 48E7" probability="2.99"/>
        <route id="58E5-2S14" edges="58E5 58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="11.77"/>
        <route id="58E5-MN14" edges="58E5 58E6 2S1 57W1 57W2 57W3 57W4 MN13 MN14" probability="2.86"/>
    </routeDistribution>
    <flow id="58E5" type="car" route="58E5" begin="61200" end="64800" period="exp(0.0137806)" departLane="best" departSpeed="max"/>
    <routeDistribution id="58E6">
        <route id="58E6-2S5" edges="58E6 2S1 2S2 2S3 2S4 2S5" probability="3.23"/>
        <route id="58E6-2S7" edges="58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7" probability="4.15"/>
        <route id="58E6-54E7" edges="58E6 2S1 2S2 2S3 2S4 54E7" probability="5.52"/>
        <route id="58E6-2S10" edges="58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10" probability="3.51"/>
        <route id="58E6-2S11" edges="58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11" probability="3.14"/>
        <route id="58E6-2S14" edges="58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 2S8 2S9 2S10 2S11 2S12 2S13 2S14" probability="30.6"/>
        <route id="58E6-57W6" edges="58E6 2S1 57W1 57W2 57W3 57W4 57W5 57W6" probability="5.19"/>
        <route id="58E6-PS13" edges="58E6 2S1 2S2 2S3 55W1 55W2 55W3 PS4 PS5 PS6 PS7 PS8 PS9 PS10 PS11 PS12 PS13" probability="5.05"/>
        <route id="58E6-51W7" edges="58E6 2S1 2S2 2S3 2S4 2S5 2S6 2S7 51W1 51W2 51W3 51W4 51W5 51W6 51W7" probability="5.2"/>
        <route id="58E6-49W7" edges="58E6 2S1 2S2 2S3 55W1 55W2 LS4 LS5 LS6 LS7 LS8 LS9 49W3 49W4 49W5 49W6 49W7" probability="5.11"/>
    </routeDistribution>
    <flow id="58E6" type="car" route="58E6" begin="61200" end="64800" period="exp(0.0196389)" departLane="best" departSpeed="max"/>
</routes>
