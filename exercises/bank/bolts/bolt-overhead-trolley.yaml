format: 1
id: bolt-overhead-trolley
topic: bolts
title: {de: Wagen einer Hängebahn, en: Car of an overhead conveyor}
text:
  de: |
    Der Wagen einer Hängebahn hat beladen die Masse {m} und steht still. Er hängt an {n_gears} Fahrwerken, und an
    jedem Fahrwerk halten ihn {z_per_gear} senkrechte, vorgespannte Schrauben. Alle Schrauben tragen gleich viel.
    Die Betriebskraft greift unter Kopf und Mutter an, und die Trennfugen bleiben geschlossen.

    Wählen Sie das kleinste Regelgewinde erster Wahl (kein M14), das bei reinem Zug die Sicherheit {S} gegen
    Fließen bietet. Rechnen Sie mit dem Spannungsquerschnitt und den Nennwerten der Festigkeitsklasse. Die
    Nachgiebigkeiten sind Schätzwerte, die für jedes Gewinde gelten sollen.
  en: |
    The loaded car of an overhead conveyor has a mass of {m} and is at rest. It hangs from {n_gears} running
    gears, and {z_per_gear} vertical, preloaded bolts hold it at each of them. All bolts carry the same share.
    The working load enters under head and nut, and the joints stay closed.

    Choose the smallest first-choice coarse thread (no M14) that gives a safety of {S} against yielding in pure
    tension. Work with the stress area and the nominal values of the property class. The compliances are
    estimates, to be used for any thread.
figure: overhead_trolley
tables: [threads.coarse]
givens:
  m:
    unit: kg
    original: 2000
    range: ["n_gears * z_per_gear * 300 [kg]", "min(n_gears * z_per_gear * 1500 [kg], 9000 [kg])"]
    step: 100
    label: {de: Masse des Wagens ohne Fahrwerke, en: Mass of the car without the running gears}
  g: {unit: m/s^2, original: 9.81, label: {de: Fallbeschleunigung, en: Acceleration of gravity}}
  n_gears: {original: 2, one_of: [2, 2, 3, 4], symbol: n, label: {de: Anzahl der Fahrwerke, en: Number of running gears}}
  z_per_gear: {original: 2, one_of: [2, 4], symbol: z, label: {de: Schrauben je Fahrwerk, en: Bolts on each running gear}}
  F_V:
    unit: N
    original: 5000
    range: [F_A, 2 * F_A]
    step: 500
    label: {de: Vorspannkraft je Schraube, en: Preload of each bolt}
  delta_S:
    unit: mm/N
    original: 5.65e-6
    range: [3.5e-6, 7e-6]
    step: 0.05e-6
    label: {de: Nachgiebigkeit einer Schraube, en: Compliance of one bolt}
  delta_P:
    unit: mm/N
    original: 1.95e-6
    range: [1.3e-6, 2.3e-6]
    step: 0.05e-6
    label: {de: Nachgiebigkeit der verspannten Teile je Schraube, en: Compliance of the clamped parts at one bolt}
  property_class:
    original: '8.8'
    one_of: ['5.6', '8.8', '8.8', '10.9']
    label: {de: Festigkeitsklasse, en: Property class}
  S: {original: 2, one_of: [1.5, 1.8, 2, 2.5, 3], label: {de: Geforderte Sicherheit gegen Fließen, en: Required safety against yielding}}
steps:
  F_A:
    unit: N
    formula: m * g / (n_gears * z_per_gear)
    points: 1
    label: {de: Betriebskraft je Schraube, en: Working load on each bolt}
    mistakes:
      - formula: m * g / z_per_gear
        hint: {de: Sie haben nur die Schrauben eines Fahrwerks gezählt., en: You have counted the bolts of one running gear only.}
      - formula: m * g
        hint: {de: Das Gewicht verteilt sich auf alle Schrauben., en: The weight is shared among all the bolts.}
  Phi:
    formula: bolts.load_factor(delta_S, delta_P)
    range: [0, 1]
    points: 1
    label: {de: Kraftverhältnis, en: Load factor}
    mistakes:
      - formula: bolts.load_factor(delta_P, delta_S)
        hint:
          de: Das ist der Anteil der verspannten Teile. Eine nachgiebige Schraube übernimmt den kleineren Teil.
          en: That is the share of the clamped parts. A compliant bolt takes the smaller part.
  F_SA:
    unit: N
    formula: bolts.additional_force(Phi, F_A, F_V)
    # The task promises a closed joint, so this follows through even from a load that would open it.
    accept: [Phi * F_A]
    points: 1
    label: {de: Schraubenzusatzkraft, en: Additional bolt force}
    mistakes:
      - formula: (1 - Phi) * F_A
        hint: {de: Um diesen Anteil sinkt die Klemmkraft., en: That is the share by which the clamp force falls.}
  F_S:
    unit: N
    formula: bolts.bolt_force(F_V, F_SA)
    accept: [F_V + Phi * F_A]
    points: 1
    label: {de: Größte Schraubenkraft, en: Greatest bolt force}
    mistakes:
      - formula: F_V + F_A
        hint:
          de: Zur Vorspannkraft kommt nicht die ganze Betriebskraft hinzu, solange die Trennfuge geschlossen ist.
          en: Not all of the working load adds to the preload while the joint is closed.
      - formula: F_V + Phi * m * g / z_per_gear
        hint: {de: Der Wagen hängt an den Schrauben aller Fahrwerke., en: The car hangs from the bolts of all running gears.}
  R_p02:
    unit: N/mm^2
    symbol: {de: 'R_p0,2', en: R_p0.2}
    formula: threads.yield_strength(property_class)
    label: {de: Streckgrenze, en: Yield strength}
    mistakes:
      - formula: threads.tensile_strength(property_class)
        hint:
          de: Sie sind von der Zugfestigkeit ausgegangen. Verlangt ist die Sicherheit gegen Fließen.
          en: You have started from the tensile strength. The task asks for safety against yielding.
  sigma_allow:
    unit: N/mm^2
    symbol: {de: sigma_zul, en: sigma_allow}
    formula: bolt_sizing.allowable_stress(R_p02, S)
    points: 1
    label: {de: Zulässige Zugspannung, en: Allowable tensile stress}
    mistakes:
      - formula: R_p02
        hint: {de: Die geforderte Sicherheit fehlt., en: The required safety is missing.}
      - formula: R_p02 * S
        hint: {de: Eine Sicherheit senkt die zulässige Spannung., en: A safety factor lowers the allowable stress.}
  A_S_req:
    unit: mm^2
    symbol: {de: A_S_erf, en: A_S_req}
    formula: bolt_sizing.required_area(F_S, sigma_allow)
    points: 1
    label: {de: Erforderlicher Spannungsquerschnitt, en: Required stress area}
    mistakes:
      - formula: F_A / sigma_allow
        hint: {de: Die Schraube trägt auch ihre Vorspannkraft., en: The bolt carries its preload too.}
  thread:
    formula: threads.first_choice(threads.smallest(A_S_req))
    points: 1
    label: {de: Gewinde, en: Thread}
    note:
      de: Keine kleinere Größe erster Wahl hat einen Spannungsquerschnitt von mindestens {A_S_req}.
      en: No smaller first-choice size has a stress area of at least {A_S_req}.
    mistakes:
      - formula: threads.smallest(A_S_req)
        hint: {de: Diese Größe gehört nicht zur ersten Wahl., en: This is not a first-choice size.}
require:
  - (1 - Phi) * F_A < F_V
  - 15 [mm^2] < A_S_req <= 352 [mm^2]
  # Also where the two neighbours, M14 and M16, give the same answer.
  - clear(A_S_req, threads.stress_area('M14'), 2 [%])
parts:
  thread_making:
    kind: short-answer
    label:
      de: Nennen Sie die beiden grundsätzlich verschiedenen Arten, ein Gewinde zu fertigen.
      en: Name the two fundamentally different ways to make a thread.
    need: 2
    ideas:
      - de: [spanend durch Schneiden,
          spanabtragend|Schneiden|Gewindebohrer|Schneidkluppe|Spanabnahme|Gewindefräsen|Gewindedrehen|Gewindeschleifen|geschliffen|spangebend|Zerspanen,
          Material|Werkstoff|Späne abtragen|Abtrag|entfernen|abgetragen, spanend, spanen, spanabhebend, zerspanen,
          Zerspanung, Gewindeschneiden, schneiden, geschnitten, drehen, gedreht, fräsen, gefräst, schleifen, wirbeln,
          Gewindebohren, Schneideisen, trennen, abtragen, mit Span, strehlen]
        en: [cutting, machined|tap, remove|removal chips|material|metal, cut, machining, turning, milling, tapping,
          grinding, whirling, chip|material removal, remove material, subtractive]
      - de: [spanlos durch Walzen, umformend|umgeformt|geformt|Gewindefurchen|Kaltwalzen|aufwalzen,
          plastisch verformen|Verformung, spanlos, umformen, Umformung, Kaltumformung, Gewindewalzen, walzen, gewalzt,
          Gewinderollen, rollen, gerollt, Gewindeformen, formen, furchen, ohne Span, drücken|pressen]
        en: [rolling, deforming, forming, rolled, chipless, plastic deformation, no chips]
    wrong:
      - de: [gießen|schweißen|kleben]
        en: [casting|welding|gluing]
        hint: {de: So entsteht kein übliches Schraubengewinde., en: No usual screw thread is made that way.}
      - de: [Linksgewinde|Rechtsgewinde|Feingewinde|Regelgewinde|metrisch]
        en: [metric|imperial|left-hand|right-hand]
        hint:
          de: Gefragt ist die Fertigung und nicht die Gewindeart.
          en: The question is about manufacture and not the type of thread.
    harmless: [Gewinde|Fertigung|Herstellung|Verfahren|Fertigungsverfahren|Bearbeitung|fertigen|gefertigt|herstellen,
      hergestellt|erzeugen|erzeugt|Art|zwei|unterscheidet|grundsätzlich|einerseits|andererseits|kalt|Methode,
      thread|process|method|manufacture|produce|production|cold|two|basically]
    model:
      de: Spanend durch Schneiden oder spanlos durch Walzen.
      en: By cutting or by rolling.
    explanation:
      de: Beim Spanen (Drehen, Fräsen, Gewindebohren) wird die Lücke herausgeschnitten. Beim Umformen (Walzen) wird der Werkstoff in das Profil gedrückt.
      en: Cutting (turning, milling, tapping) removes the material of the groove. Forming (rolling) presses the material into the profile.
