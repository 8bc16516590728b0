format: 1
id: gear-countershaft-profile-shift
topic: gears
title: {de: Vorgelege mit Profilverschiebung, en: Countershaft with profile shift}
text:
  de: |
    In einem Getriebe fluchten An- und Abtriebswelle. Rad 1 treibt Rad 2 auf der Vorgelegewelle, deren Rad 3
    treibt Rad 4. Alle Räder sind außen geradverzahnt, und beide Stufen haben den Achsabstand {a}.

    Stufe 1 bleibt ohne Profilverschiebung. Ihr Ritzel hat die theoretische Grenzzähnezahl gegen Unterschnitt.
    Runden Sie beide Zähnezahlen auf die nächste ganze Zahl. Stufe 2 erhält den größten Modul der Tabelle
    (Reihe I oder II), mit dem ihr Achsabstand ohne Verschiebung, $a_\text{d}$, nicht über $a$ liegt. Den Rest
    gleicht eine Profilverschiebung ohne Flankenspiel aus:

    $$a \cdot \cos\alpha_\text{w} = a_\text{d} \cdot \cos\alpha$$

    $$\text{inv}\,\alpha_\text{w} = \text{inv}\,\alpha + 2 \tan\alpha \cdot \frac{x_3 + x_4}{z_3 + z_4}$$

    Darin ist $\text{inv}\,\alpha = \tan\alpha - \alpha$. Behalten Sie davon sechs Nachkommastellen.
  en: |
    The input and output shafts of a gearbox are in line. Wheel 1 drives wheel 2 on the countershaft, whose
    wheel 3 drives wheel 4. All are external spur wheels, and both stages have a centre distance of {a}.

    Stage 1 has no profile shift. Its pinion's tooth count is the theoretical undercut limit. Round both tooth
    counts to the nearest whole number. Stage 2 gets the largest module of the table (series I or II) at which
    its centre distance without shift, $a_\text{d}$, does not exceed $a$. A profile shift makes up the rest,
    without backlash:

    $$a \cdot \cos\alpha_\text{w} = a_\text{d} \cdot \cos\alpha$$

    $$\text{inv}\,\alpha_\text{w} = \text{inv}\,\alpha + 2 \tan\alpha \cdot \frac{x_3 + x_4}{z_3 + z_4}$$

    Here $\text{inv}\,\alpha = \tan\alpha - \alpha$. Keep six decimals of it.
figure: coaxial_stages
tables: [gears.modules]
givens:
  # Both stages are drawn first, so that stage 1 fits exactly and stage 2 falls a little short.
  m_1_drawn: {hidden: true, unit: mm, original: 2.5, one_of: [2, 2.25, 2.5, 2.75, 3, 3.5, 4, 5]}
  z_2_drawn: {hidden: true, original: 51, range: [43, 72], step: 1}
  growth: {hidden: true, original: 1.2, range: [1.12, 1.4], step: 0.01}
  m_2_drawn: {hidden: true, unit: mm, formula: gears.nearest_module(growth * m_1_drawn)}
  z_sum: {hidden: true, original: 56, range: [2 * a / m_2_drawn - 1.75, 2 * a / m_2_drawn - 0.55], step: 1}
  a:
    unit: mm
    original: 85
    formula: gears.spur_centre_distance(m_1_drawn, 17, z_2_drawn)
    label: {de: Achsabstand beider Stufen, en: Centre distance of both stages}
  i_total:
    original: 5.8421
    formula: z_2_drawn / 17 * z_4 / z_3
    step: 0.0001
    symbol: {de: i_ges, en: i_tot}
    label: {de: Gesamtübersetzung, en: Overall ratio}
  z_3:
    original: 19
    range: [17, 0.38 * z_sum]
    step: 1
    label: {de: Zähnezahl von Rad 3, en: Tooth count of wheel 3}
  z_4: {original: 37, formula: z_sum - z_3, label: {de: Zähnezahl von Rad 4, en: Tooth count of wheel 4}}
  alpha: {unit: deg, original: 20, label: {de: Eingriffswinkel, en: Pressure angle}}
steps:
  i_34:
    formula: drives.tooth_ratio(z_3, z_4)
    digits: 5
    label: {de: Übersetzung der Stufe 2, en: Ratio of stage 2}
  i_12:
    formula: i_total / i_34
    points: 0.5
    tolerance: "0.01"
    range: [0.1, 50]
    label: {de: Übersetzung der Stufe 1, en: Ratio of stage 1}
    mistakes:
      - formula: i_total * i_34
        hint: {de: Auch Stufe 2 übersetzt ins Langsame., en: Stage 2 reduces the speed too.}
      - formula: i_total - i_34
        hint:
          de: Die Übersetzungen der Stufen werden multipliziert, nicht addiert.
          en: The ratios of the stages are multiplied, not added.
  z_g:
    formula: gears.undercut_limit(alpha)
    label: {de: Theoretische Grenzzähnezahl, en: Theoretical undercut limit}
  z_1:
    formula: round(z_g)
    points: 0.5
    tolerance: exact
    label: {de: Zähnezahl von Rad 1, en: Tooth count of wheel 1}
    mistakes:
      - formula: round(5 / 6 * z_g)
        hint:
          de: Das ist die praktische Grenzzähnezahl, die etwas Unterschnitt hinnimmt.
          en: That is the practical limit, which puts up with a little undercut.
      - formula: ceil(z_g)
        hint:
          de: Hier wird auf die nächste ganze Zahl gerundet, nicht aufgerundet.
          en: Round to the nearest whole number here, not up.
  z_2:
    formula: round(i_12 * z_1)
    points: 0.5
    tolerance: exact
    label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}
  m_1:
    unit: mm
    formula: gears.spur_module(a, z_1, z_2)
    points: 0.5
    tolerance: 0.005 mm
    accept: ["gears.nearest_module(gears.spur_module(a, z_1, z_2))"]
    label: {de: Modul der Stufe 1, en: Module of stage 1}
  m_2_ideal:
    unit: mm
    formula: gears.spur_module(a, z_3, z_4)
    label:
      de: Modul, mit dem Stufe 2 ohne Verschiebung passte
      en: Module at which stage 2 would need no shift
  m_2:
    unit: mm
    formula: gears.module_below(m_2_ideal)
    points: 0.5
    tolerance: exact
    label: {de: Modul der Stufe 2, en: Module of stage 2}
    note:
      de: Der größte Modul der Tabelle, der nicht über {m_2_ideal} liegt.
      en: The largest module of the table that does not exceed {m_2_ideal}.
  a_d:
    unit: mm
    formula: gears.spur_centre_distance(m_2, z_3, z_4)
    digits: 6
    label: {de: Achsabstand der Stufe 2 ohne Verschiebung, en: Centre distance of stage 2 without shift}
  alpha_w:
    unit: deg
    formula: gears.working_pressure_angle(a_d, a, alpha)
    points: 0.5
    tolerance: 0.01 deg
    digits: 5
    label: {de: Betriebseingriffswinkel der Stufe 2, en: Working pressure angle of stage 2}
    mistakes:
      - formula: gears.working_pressure_angle(a, a_d, alpha)
        hint:
          de: Die Achsabstände sind vertauscht. Rücken die Räder auseinander, so wächst der Winkel.
          en: The centre distances are swapped. The angle grows as the wheels move apart.
  inv_alpha:
    formula: gears.involute(alpha)
    symbol: inv alpha
    digits: 5
    label: {de: Evolventenfunktion des Eingriffswinkels, en: Involute of the pressure angle}
  inv_alpha_w:
    formula: gears.involute(alpha_w)
    symbol: inv alpha_w
    digits: 5
    label: {de: Evolventenfunktion des Betriebseingriffswinkels, en: Involute of the working pressure angle}
    note:
      de: Der Winkel hinter dem Minuszeichen steht im Bogenmaß.
      en: The angle after the minus sign is in radians.
  x_sum:
    formula: gears.shift_sum(inv_alpha_w, inv_alpha, z_3, z_4, alpha)
    points: 1
    symbol: x_Sigma
    tolerance: "0.003"
    label:
      de: Summe $x_3 + x_4$ der Profilverschiebungsfaktoren
      en: Sum $x_3 + x_4$ of the profile shift coefficients
    mistakes:
      - formula: (a - a_d) / m_2
        hint:
          de: >-
            Die Achsen rücken um weniger auseinander, als die Profile verschoben werden. Rechnen Sie über die
            Evolventenfunktion.
          en: The axes move apart by less than the profiles are shifted. Work through the involute function.
      - formula: (tan(alpha_w) - tan(alpha) - (alpha_w - alpha) / 1 [deg]) * (z_3 + z_4) / (2 * tan(alpha))
        hint:
          de: In der Evolventenfunktion steht der Winkel im Bogenmaß.
          en: The involute function takes the angle in radians.
parts:
  split:
    kind: choice
    points: 0.5
    label: {de: "Wie teilen Sie die Summe am besten auf?", en: "What is the best way to split the sum?"}
    options:
      - {label: {de: Rad 3 erhält den größeren Teil., en: Wheel 3 gets the larger part.}, right: true}
      - label: {de: Rad 4 erhält den größeren Teil., en: Wheel 4 gets the larger part.}
        hint:
          de: Welches der beiden Räder hat die ungünstigere Zahnform?
          en: Which of the two wheels has the poorer tooth shape?
      - label: {de: Jedes Rad erhält die ganze Summe., en: Each wheel gets the whole sum.}
        hint:
          de: Dann passt das Paar nicht mehr in den Achsabstand.
          en: The pair would then no longer fit the centre distance.
    explanation:
      de: >-
        Jede Aufteilung mit dieser Summe hält den Achsabstand ein. Das kleine Rad 3 erhält den größeren,
        positiven Teil, etwa die ganze Summe bei $x_4 = 0$.
      en: >-
        Any split with this sum keeps the centre distance. The small wheel 3 gets the larger, positive part,
        for instance the whole sum with $x_4 = 0$.
  split_reason:
    kind: short-answer
    points: 0.5
    label: {de: Nennen Sie einen Grund für diese Aufteilung., en: Give one reason for that split.}
    ideas:
      - de: [das Ritzel liegt nahe am Unterschnitt,
          Unterschnitt|unterschnitten|Unterschneidung|Grenzzähnezahl nahe|näher|Gefahr|gefährdet|neigt|droht|anfällig|sonst|wegen,
          kein Unterschnitt|unterschnitten|Unterschneidung, Ritzel|3 wenige Zähne, kleines Rad wenige Zähne,
          kleinere Zähnezahl]
        en: [the pinion is close to undercut, undercut close|closer|near|risk|prone|danger|otherwise, avoid undercut,
          pinion|3 fewer teeth, small gear|wheel fewer teeth, smaller tooth count]
      - de: [das Ritzel hat den schwächeren Zahnfuß, schwächerer|stärkerer|dickerer Zahnfuß|Fuß,
          Fußtragfähigkeit|Zahnfußtragfähigkeit|Fußfestigkeit|Zahnfußfestigkeit|tragfähiger,
          höhere|bessere Festigkeit|Tragfähigkeit|Fußtragfähigkeit|Zahnfußtragfähigkeit|Fußfestigkeit|Zahnfußfestigkeit,
          dickere|stärkere Zähne, schwächeres Ritzel, soll stärkeres Ritzel,
          Ritzel|3 höher|stärker belastet|beansprucht, Ritzel mehr Lastwechsel, kleinere Fußspannung|Zahnfußspannung,
          positive Verschiebung|Profilverschiebung stärkerer|dickerer Zahnfuß|Fuß|Ritzel,
          stärkerer|dickerer Zahnfuß kleines Rad]
        en: [the pinion has the weaker root, weaker|stronger|thicker root, higher|better capacity|strength,
          thicker|stronger teeth, weaker pinion, it|make|should strengthen pinion,
          positive shift stronger|thicker root|pinion, pinion more loaded|stressed|cycles, root strength,
          lower root stress]
      - de: [ausgeglichenes Gleiten, Gleiten|Gleitgeschwindigkeit ausgleichen|ausgeglichen, bessere Gleitverhältnisse]
        en: [balanced sliding]
    wrong:
      - de: [soll schwächerer|dünnerer Zahnfuß|Fuß|Ritzel, damit Unterschnitt entsteht|erzeugen, Unterschnitt erzeugen,
          großes Rad Unterschnitt, damit schwächerer Zahnfuß, damit schwächeres Ritzel,
          hat|besitzt stärkerer|dickerer Zahnfuß|Fuß|Zähne, hat|besitzt höhere Tragfähigkeit|Festigkeit]
        en: [should weaker|thinner root|pinion, weaken pinion root, create|cause|produce undercut,
          large wheel|gear undercut, so that weaker root, so that weaker pinion, has stronger|thicker root|teeth,
          has higher capacity|strength, gives|makes weaker root]
      - de: [Übersetzung, billiger]
        en: [ratio, cheaper]
        hint:
          de: Übersetzung und Kosten hängen nicht von der Aufteilung ab.
          en: Ratio and cost do not depend on the split.
    harmless: [Ritzel|3|sonst|nahe|näher|Gefahr|gefährdet|neigt|droht|anfällig|Zahn|entsteht|besteht|spezifisch,
      profitiert, kleines Rad|Zahnrad, pinion|close|closer|near|risk|prone|danger|tooth|load|specific|benefits,
      small wheel|gear, more prone]
    connected: true
    model: {de: Das Ritzel liegt nahe am Unterschnitt., en: The pinion is close to undercut.}
    explanation:
      de: >-
        Das Ritzel liegt nahe am Unterschnitt und hat den schwächeren Zahnfuß. Gegen beides hilft eine
        positive Verschiebung.
      en: The pinion is close to undercut and has the weaker root. A positive shift helps against both.
require:
  - gears.nearest_module(m_2_ideal) == m_2
  - 0.2 <= x_sum <= 1
  - x_sum - (a - a_d) / m_2 >= 0.009
