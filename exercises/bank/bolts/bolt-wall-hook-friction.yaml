format: 1
id: bolt-wall-hook-friction
topic: bolts
title: {de: Wandhaken mit Reibschluss, en: Wall hook held by friction}
text:
  de: |
    Ein Haken ist mit der Schraubengröße {thread} an eine Stahlwand geschraubt. Seine Last zieht parallel zur Wand
    nach unten und soll allein durch die Reibung zwischen Haken und Wand gehalten werden. Jede Schraube wird so
    weit angezogen, dass die Zugspannung in ihrem Spannungsquerschnitt {utilisation} der Nennstreckgrenze erreicht.

    Bei welcher Last beginnt der Haken zu rutschen? Das Kippmoment, die Reibung unter dem Schraubenkopf und die
    Torsion vom Anziehen bleiben außer Acht.
  en: |
    A hook is screwed to a steel wall, using the screw size {thread}. Its load pulls down, parallel to the wall,
    and is to be held by the friction between hook and wall alone. Each screw is tightened until the tensile
    stress in its stress area reaches {utilisation} of the nominal yield strength.

    At what load does the hook begin to slip? Disregard the tilting moment, friction under the screw's head and
    the torsion from tightening.
figure: wall_hook
tables: [threads.coarse]
givens:
  thread: {original: M6, one_of: [M4, M5, M6, M8, M10, M12], label: {de: Gewinde, en: Thread}}
  property_class:
    original: '8.8'
    one_of: ['4.6', '5.6', '5.8', '8.8', '8.8', '10.9']
    label: {de: Festigkeitsklasse, en: Property class}
  utilisation:
    unit: '%'
    symbol: nu
    original: 50
    range: [40, 70]
    step: 5
    label: {de: Ausnutzung der Streckgrenze, en: Share of the yield strength that is used}
  mu:
    original: 0.3
    one_of: [0.12, 0.15, 0.18, 0.2, 0.25, 0.3]
    label: {de: Haftreibungszahl zwischen Haken und Wand, en: Static friction coefficient between hook and wall}
  z: {original: 1, one_of: [1, 2, 3], label: {de: Anzahl der Schrauben, en: Number of screws}}
steps:
  R_m:
    unit: N/mm^2
    formula: threads.tensile_strength(property_class)
    label: {de: Zugfestigkeit, en: Tensile strength}
  R_p02:
    unit: N/mm^2
    symbol: {de: 'R_p0,2', en: R_p0.2}
    formula: threads.yield_ratio(property_class) * R_m
    points: 1
    label: {de: Streckgrenze, en: Yield strength}
    mistakes:
      - formula: R_m
        hint:
          de: Sie haben die Zugfestigkeit an die Stelle der Streckgrenze gesetzt.
          en: You have put the tensile strength in place of the yield strength.
  A_S:
    unit: mm^2
    formula: threads.stress_area(thread)
    label: {de: Spannungsquerschnitt, en: Stress area}
    mistakes:
      - formula: sections.circle_area(threads.core_diameter(thread))
        hint: {de: Der Kernquerschnitt ist kleiner als der Spannungsquerschnitt., en: The core area is smaller than the stress area.}
      - formula: sections.circle_area(threads.diameter(thread))
        hint: {de: Der Nennquerschnitt ist größer als der Spannungsquerschnitt., en: The nominal area is larger than the stress area.}
  F_Kl:
    unit: N
    formula: utilisation * R_p02 * A_S
    points: 2
    label: {de: Klemmkraft je Schraube, en: Clamp force of each screw}
    mistakes:
      - formula: R_p02 * A_S
        hint: {de: Die Streckgrenze wird nur zum Teil ausgenutzt., en: Only a part of the yield strength is used.}
      - formula: utilisation * R_m * A_S
        hint: {de: Die Ausnutzung bezieht sich nicht auf die Zugfestigkeit., en: The share is not one of the tensile strength.}
  F_Q:
    unit: N
    formula: bolt_sizing.friction_grip(mu, z, F_Kl)
    points: 2
    label: {de: Größte Last am Haken, en: Greatest load on the hook}
    mistakes:
      - formula: z * F_Kl / mu
        hint:
          de: Sie haben durch die Reibungszahl geteilt. Mehr Reibung muss aber mehr Last halten.
          en: You have divided by the friction coefficient, but more friction must hold more load.
      - formula: mu * F_Kl
        hint: {de: Jede Schraube trägt zur Klemmkraft bei., en: Every screw adds to the clamp force.}
parts:
  power_threads:
    kind: short-answer
    label:
      de: Das Spitzgewinde eignet sich zum Befestigen. Nennen Sie zwei Gewindeprofile, die sich für Bewegungsschrauben eignen.
      en: The V thread suits fasteners. Name two thread profiles that suit power screws.
    need: 2
    ideas:
      - de: [Trapezgewinde, metrisches Trapezgewinde, ISO Trapezgewinde, Trapez, trapezförmig, Tr]
        en: [trapezoidal thread, metric trapezoidal, trapezoidal, trapezoid, acme]
      - de: [Sägengewinde, Sägegewinde, Sägezahngewinde, Sägezahn, Säge, S]
        en: [buttress thread, buttress, sawtooth, saw tooth]
      - de: [Flachgewinde, Rechteckgewinde, Flach, Rechteck]
        en: [square thread, square, rectangular, flat]
      - de: [Kugelgewinde, Kugelgewindetrieb, Kugelumlaufspindel]
        en: [ball screw, ball screw|thread]
      - de: [Rundgewinde, Rund]
        en: [round thread, round|knuckle, round|knuckle thread]
    wrong:
      - de: [Spitzgewinde, Regelgewinde, Whitworth, Feingewinde|Rohrgewinde, metrisches Gewinde]
        en: [vee, Whitworth, metric, pipe thread]
        hint: {de: Ein spitzes Profil erhöht die Reibung., en: A pointed profile raises the friction.}
    harmless: [Gewinde|Profil|Gewindeprofil|geeignet|eignen|Bewegungsschraube|Bewegungsgewinde|Spindel|typisch|üblich,
      gut geeignet|eignen, thread|profile|form|suit|suitable|typical|common, power|lead screw]
    model:
      de: Trapezgewinde und Sägengewinde.
      en: Trapezoidal and buttress threads.
    explanation:
      de: Üblich sind das Trapezgewinde und, bei Last aus einer Richtung, das Sägengewinde. Ihre tragenden Flanken stehen fast quer zur Achse, was die Reibung klein hält. Auch Flach-, Rund- und Kugelgewinde werden anerkannt.
      en: The usual ones are the trapezoidal thread and, for a load from one side, the buttress thread. Their loaded flanks stand nearly square to the axis, which keeps friction low. Square, round and ball threads are accepted too.
