format: 1
id: hub-press-fit-axial-force
topic: hubs
title: {de: Pressverband unter Axialkraft, en: Press fit under an axial force}
text:
  de: |
    Ein Anschlagring sitzt mit einem zylindrischen Pressverband auf einer Vollwelle. In der ganzen Fuge herrscht
    der Druck {p}. Ein Drehmoment wirkt nicht.

    Prüfen Sie Welle und Nabe auf ihre zulässige Pressung, und bestimmen Sie, welche Axialkraft der Ring mit der
    geforderten Sicherheit gegen Rutschen aufnehmen darf.
  en: |
    A stop ring is held on a solid shaft by a cylindrical press fit. The pressure is {p} throughout the joint.
    There is no torque.

    Check shaft and hub against their permissible pressures, and find the axial force that the ring may carry with
    the required safety against slipping.
figure: press_fit_section
givens:
  p: {unit: N/mm^2, original: 90, range: [40, 110], step: 5, label: {de: Fugendruck, en: Joint pressure}}
  p_allow_shaft:
    unit: N/mm^2
    original: 120
    range: [1.2 * p, 2.2 * p]
    step: 10
    symbol: {de: p_zul_W, en: p_allow_S}
    label: {de: Zulässige Pressung der Welle, en: Permissible pressure of the shaft}
  p_allow_hub:
    unit: N/mm^2
    original: 150
    range: [1.15 * p, 1.8 * p]
    step: 10
    symbol: {de: p_zul_N, en: p_allow_H}
    label: {de: Zulässige Pressung der Nabe, en: Permissible pressure of the hub}
  d: {unit: mm, original: 15, range: [20, 80], step: 5, label: {de: Fugendurchmesser, en: Joint diameter}}
  l: {unit: mm, original: 7.75, range: [0.5 * d, 1.5 * d], step: 2, label: {de: Tragende Fugenlänge, en: Load-bearing length of the joint}}
  mu: {original: 0.1, range: [0.06, 0.2], step: 0.01, label: {de: Haftbeiwert, en: Coefficient of static friction}}
  S_slip:
    original: 2
    one_of: [1.5, 1.6, 1.8, 2]
    symbol: {de: S_R, en: S_slip}
    label: {de: Geforderte Sicherheit gegen Rutschen, en: Required safety against slipping}
steps:
  S_shaft:
    formula: p_allow_shaft / p
    points: 1
    range: [0, null]
    symbol: {de: S_W, en: S_S}
    intro: {de: "**Pressung**", en: "**Pressure**"}
    label: {de: Sicherheit der Welle gegen ihre zulässige Pressung, en: Safety of the shaft against its permissible pressure}
    mistakes:
      - formula: p / p_allow_shaft
        hint: {de: Das ist die Auslastung und nicht die Sicherheit., en: That is the utilisation and not the safety.}
  S_hub:
    formula: p_allow_hub / p
    points: 1
    range: [0, null]
    symbol: {de: S_N, en: S_H}
    label: {de: Sicherheit der Nabe gegen ihre zulässige Pressung, en: Safety of the hub against its permissible pressure}
    mistakes:
      - formula: p / p_allow_hub
        hint: {de: Das ist die Auslastung und nicht die Sicherheit., en: That is the utilisation and not the safety.}
  A_joint:
    unit: mm^2
    formula: hubs.joint_area(d, l)
    points: 1
    symbol: {de: A_F, en: A_J}
    intro: {de: "**Axialkraft**", en: "**Axial force**"}
    label: {de: Fugenfläche, en: Joint area}
    mistakes:
      - formula: d * l
        hint:
          de: Das ist die projizierte Fläche. Die Reibung wirkt am ganzen Umfang.
          en: That is the projected area. Friction acts all the way round.
  F_N:
    unit: N
    formula: hubs.normal_force(p, A_joint)
    label: {de: Normalkraft in der Fuge, en: Normal force in the joint}
    mistakes:
      - formula: p_allow_shaft * A_joint
        hint:
          de: Die Reibung entsteht aus dem Druck, der wirklich herrscht, nicht aus dem zulässigen.
          en: Friction comes from the pressure that is really there, not from the permissible one.
      - formula: p_allow_hub * A_joint
        hint:
          de: Die Reibung entsteht aus dem Druck, der wirklich herrscht, nicht aus dem zulässigen.
          en: Friction comes from the pressure that is really there, not from the permissible one.
  F_slip:
    unit: N
    formula: hubs.slip_force(mu, F_N)
    points: 1
    symbol: {de: F_R, en: F_slip}
    label: {de: "Axialkraft, bei der der Ring rutscht", en: Axial force at which the ring slips}
    mistakes:
      - formula: F_N
        hint:
          de: Das ist die Normalkraft. Längs der Achse hält nur die Reibung.
          en: That is the normal force. Only friction holds along the axis.
  F_ax_max:
    unit: N
    formula: F_slip / S_slip
    points: 1
    symbol: {de: F_ax_zul, en: F_ax_allow}
    label: {de: Zulässige Axialkraft, en: Permissible axial force}
    mistakes:
      - formula: F_slip
        hint: {de: Die Sicherheit gegen Rutschen fehlt., en: The safety against slipping is missing.}
      - formula: F_slip * S_slip
        hint: {de: Eine Sicherheit verkleinert die zulässige Last., en: A safety factor lowers the permissible load.}
parts:
  joining:
    kind: short-answer
    points: 2
    need: 2
    label: {de: "Nennen Sie zwei Verfahren, einen Pressverband zu fügen.", en: Name two ways of joining a press fit.}
    ideas:
      - de: [Nabe erwärmen, Erwärmung|erwärmt|erhitzt, Nabe|Ring|Außenteil Erwärmung, Warmfügen, erwärmen, erhitzen,
          aufheizen, anwärmen, warme|heiße Nabe, schrumpfen, aufschrumpfen, Schrumpfverband, Schrumpfsitz,
          Schrumpfpressverband, Nabe|Ring|Außenteil erwärmen|erhitzen|aufheizen|anwärmen|heizen|warm|heiß,
          Querpressverband|Querpressen, thermisch]
        en: [heat the hub, shrink fit, heat, warm|hot hub|ring, shrink, hub|ring|outer heat|warm|hot,
          thermal|thermally, transverse]
      - de: [Welle kühlen, Kühlung|Abkühlung|gekühlt|abgekühlt,
          Welle|Innenteil abgekühlt|Abkühlung|Unterkühlung|unterkühlt|gekühlt, kühlen, abkühlen, unterkühlen,
          kalte Welle, Stickstoff, Trockeneis, Dehnverband, Dehnpressverband, Kaltdehnen,
          Welle|Innenteil kühlen|abkühlen|unterkühlen|kalt|Stickstoff|Trockeneis|einfrieren]
        en: [cool the shaft, cool, chill, freeze, cold shaft, nitrogen, dry ice, expansion fit,
          shaft|inner cool|chill|freeze|cold|nitrogen]
      - de: [Drucköl, Druckölverfahren, Öldruck, Ölpressverband, Druckölverband, Öl, hydraulisch aufweiten]
        en: [oil pressure, oil injection, oil, hydraulic expansion|widening]
      - de: [Einpressen, Längspressen|Längseinpressen|Längspresssitz|zusammenpressen|eingepresst|aufgepresst,
          Welle einpressen|eingepresst, Nabe aufpressen|aufgepresst, kalt einpressen|aufpressen|pressen,
          Welle Nabe pressen|einpressen|drücken, hydraulisch einpressen|Presse, einpressen, aufpressen,
          Längspressverband, längs|axial pressen, Presse, eindrücken|aufdrücken|mechanisch]
        en: [press lengthwise, press shaft hub, cold pressing, pressing, press lengthwise|axially|shaft|hub|ring,
          longitudinal, force fit, hydraulic|arbor press, mechanically]
    wrong:
      - de: [schweißen, löten, Passfeder, kleben]
        en: [weld, solder, parallel key, glue|adhesive]
        hint: {de: Ein Pressverband hält allein durch sein Übermaß., en: A press fit holds by its interference alone.}
      - de: [Welle|Innenteil erwärmen|erhitzen|aufheizen|anwärmen|heizen|warm|heiß,
          Nabe|Ring|Außenteil kühlen|abkühlen|unterkühlen|kalt|einfrieren, Nabe|Ring|Außenteil Stickstoff|Trockeneis]
        en: [shaft|inner heat|warm|hot, hub|ring|outer cool|chill|freeze|cold, hub|ring|outer nitrogen|ice]
        hint: {de: So würde das Übermaß noch größer., en: That would make the interference larger still.}
    harmless: [über Welle passt|geschoben|schieben,
      Teile|parts|push|fügen|gefügt|Verfahren|Pressverband|Ofen|induktiv|flüssig|axial|längs|Kraft|montieren,
      aufschieben|aufziehen|anschließend, Welle schieben|stecken|geschoben, Nabe schieben|stecken|einsetzen,
      fit|fitting|join|method|assembly|liquid|oven|induction|axially|force|down|together|onto,
      slide|push|put shaft|hub, slide over shaft]
    model:
      de: Man kann die Nabe erwärmen oder die Welle kühlen.
      en: Heat the hub, or cool the shaft.
    explanation:
      de: >-
        Beim Querpressverband verschwindet das Übermaß während des Fügens: Man erwärmt die Nabe (Schrumpfverband), kühlt
        die Welle (Dehnverband), tut beides oder weitet die Fuge mit Drucköl auf. Beim Längspressverband werden die Teile
        axial ineinandergepresst.
      en: >-
        In a transverse fit the interference vanishes during joining: the hub is heated (shrink fit), the shaft is cooled
        (expansion fit), both are done, or pressurised oil widens the joint. In a longitudinal fit the parts are pressed
        together along the axis.
