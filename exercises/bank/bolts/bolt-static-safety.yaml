format: 1
id: bolt-static-safety
topic: bolts
title: {de: "Hält die Schraube?", en: "Does the bolt hold?"}
text:
  de: |
    In einer Prüfvorrichtung soll eine Schraube {thread} der Festigkeitsklasse {property_class} die ruhende
    Zugkraft {F} aufnehmen. Sie ist nicht vorgespannt und wird weder gebogen noch verdreht.

    Beurteilen Sie die Schraube. Rechnen Sie mit dem Spannungsquerschnitt und den Nennwerten der
    Festigkeitsklasse.
  en: |
    In a test rig, an {thread} bolt of property class {property_class} is to take a static tensile force of {F}.
    It is not preloaded, and is neither bent nor twisted.

    Assess the bolt. Work with the stress area and the nominal values of the property class.
tables: [threads.coarse]
givens:
  thread: {original: M10, one_of: [M6, M8, M10, M12, M16, M20], label: {de: Gewinde, en: Thread}}
  property_class:
    original: '8.8'
    one_of: ['4.6', '5.6', '5.8', '8.8', '10.9', '12.9']
    label: {de: Festigkeitsklasse, en: Property class}
  F:
    unit: kN
    original: 40
    range: [0.5 * A_S * R_p02, 1.3 * A_S * R_m]
    step: 0.5
    label: {de: Zugkraft, en: Tensile force}
  profile_order: {original: 0, range: [0, 3], step: 1, hidden: true}
  profile_A:
    formula: >-
      'trapezoidal' if profile_order == 0 else 'buttress' if profile_order == 1 else 'round' if profile_order == 2
      else 'vee'
    listed: false
    label: {de: Profil A, en: Profile A}
  profile_B:
    formula: >-
      'round' if profile_order == 0 else 'vee' if profile_order == 1 else 'trapezoidal' if profile_order == 2 else
      'buttress'
    listed: false
    label: {de: Profil B, en: Profile B}
  profile_C:
    formula: >-
      'buttress' if profile_order == 0 else 'round' if profile_order == 1 else 'vee' if profile_order == 2 else
      'trapezoidal'
    listed: false
    label: {de: Profil C, en: Profile C}
  profile_D:
    formula: >-
      'vee' if profile_order == 0 else 'trapezoidal' if profile_order == 1 else 'buttress' if profile_order == 2
      else 'round'
    listed: false
    label: {de: Profil D, en: Profile D}
steps:
  A_S:
    unit: mm^2
    formula: threads.stress_area(thread)
    label: {de: Spannungsquerschnitt, en: Stress area}
    mistakes:
      - formula: sections.circle_area(threads.diameter(thread))
        hint:
          de: Sie haben mit dem Nenndurchmesser gerechnet. Die Schraube versagt aber im Gewinde.
          en: You have used the nominal diameter, but the bolt fails in its thread.
      - formula: sections.circle_area(threads.core_diameter(thread))
        hint:
          de: Sie haben mit dem Kernquerschnitt gerechnet. Verlangt ist der Spannungsquerschnitt.
          en: You have used the core area. The task asks for the stress area.
  sigma:
    unit: N/mm^2
    formula: sections.axial_stress(F, A_S)
    points: 1
    label: {de: Zugspannung, en: Tensile stress}
  R_m:
    unit: N/mm^2
    formula: threads.tensile_strength(property_class)
    points: 1
    label: {de: Zugfestigkeit, en: Tensile strength}
  R_p02:
    unit: N/mm^2
    symbol: {de: 'R_p0,2', en: R_p0.2}
    formula: threads.yield_strength(property_class)
    points: 1
    label: {de: Streckgrenze, en: Yield strength}
  S_F:
    formula: bolt_sizing.yield_safety(R_p02, sigma)
    range: [0, null]
    points: 1
    label: {de: Sicherheit gegen Fließen, en: Safety against yielding}
    mistakes:
      - formula: sigma / R_p02
        hint: {de: Das ist die Ausnutzung. Die Sicherheit ist ihr Kehrwert., en: That is the utilisation. The safety is its reciprocal.}
      - formula: R_m / sigma
        hint: {de: Das Fließen beginnt schon vor der Zugfestigkeit., en: Yielding begins before the tensile strength is reached.}
  S_B:
    formula: bolt_sizing.fracture_safety(R_m, sigma)
    range: [0, null]
    points: 1
    label: {de: Sicherheit gegen Bruch, en: Safety against fracture}
    mistakes:
      - formula: sigma / R_m
        hint: {de: Das ist die Ausnutzung. Die Sicherheit ist ihr Kehrwert., en: That is the utilisation. The safety is its reciprocal.}
  yields:
    formula: S_F < 1
    points: 0.5
    label: {de: "Wird die Streckgrenze überschritten?", en: "Is the yield strength exceeded?"}
    note:
      de: Eine Schraube, die fließt, längt sich bleibend. Sie ist auch dann unbrauchbar, wenn sie nicht bricht.
      en: A bolt that yields stretches for good. It is unfit for use even if it does not break.
  breaks:
    formula: S_B < 1
    points: 0.5
    label: {de: "Bricht die Schraube?", en: "Does the bolt break?"}
require:
  - clear(S_F, 1, 3 [%]) and clear(S_B, 1, 3 [%])
parts:
  fine_thread:
    kind: designation
    label:
      de: Ein anderes Teil der Vorrichtung hat ein linksgängiges metrisches ISO-Feingewinde mit 20 mm Nenndurchmesser und 2 mm Steigung. Wie lautet sein genormtes Kurzzeichen?
      en: Another part of the rig has a left-hand ISO metric fine thread of 20 mm nominal diameter and 2 mm pitch. What is its standard designation?
    fields:
      - type: thread
        label: {de: Gewinde, en: Thread}
        key: M20 x 2
        hint: {de: Bei einem Feingewinde gehört die Steigung dazu., en: A fine thread needs its pitch.}
      - type: code
        label: {de: Gangrichtung, en: Hand}
        key: LH
        hint: {de: Ohne Zusatz ist ein Gewinde rechtsgängig. Der Zusatz ist ein englisches Kürzel., en: Without a suffix a thread is right-handed.}
    explanation:
      de: M steht für das metrische ISO-Gewinde, 20 für den Nenndurchmesser und 2 für die Steigung, beide in mm. LH (left hand) heißt linksgängig. Beim Regelgewinde entfällt die Steigung.
      en: M stands for the ISO metric thread, 20 for the nominal diameter and 2 for the pitch, both in mm. LH means left-hand. A coarse thread leaves the pitch out.
  nut_strength:
    kind: short-answer
    label:
      de: Nennen Sie einen Grund, warum die Mutter mindestens so fest sein muss wie die Schraube.
      en: Give one reason why the nut must be at least as strong as the bolt.
    ideas:
      - de: [die Festigkeit der Schraube ausnutzen,
          Schraube|Festigkeit|Tragfähigkeit voll|vollständig nutzen|genutzt|ausnutzen|ausgenutzt|belastet,
          Schraube|Schraubenfestigkeit|Festigkeit|Tragfähigkeit ausnutzen|ausgenutzt|nutzen|genutzt|ausschöpfen|ausgeschöpft,
          Schraube voll belasten|belastbar|vorspannen]
        en: [use the bolt's full strength, full|fully strength|capacity, bolt|screw|strength|capacity fully|full,
          use|exploit|utilise strength|capacity]
      - de: [die Schraube soll zuerst versagen, Schraube|Bolzen zuerst|vorher,
          soll Schraube|Bolzen bricht|brechen|reißt|reißen|versagt|versagen, Schraube vor Mutter|Muttergewinde|Gewinde,
          Schraubenbruch sichtbar|erkennbar|erkennen|bemerkt|bemerkbar|auffällt,
          Bruch Schraube sichtbar|erkennbar|erkennen|bemerkt, Mutter nicht versagt|bricht|reißt|zuerst,
          Mutter nicht vor Schraube, sonst|würde Mutter versagt|bricht|reißt|zuerst, sonst Mutter vor Schraube,
          sonst|würde Mutter zuerst, Schraube Sollbruchstelle, Schraube schwächstes Glied]
        en: [the bolt should fail first, bolt|screw first, should bolt|screw break|fail|snap,
          bolt|screw before nut|thread, broken|fracture bolt visible|notice|detect|obvious|see,
          nut not fail|break|first, nut not before bolt, otherwise|would nut fails|breaks|first,
          otherwise nut before bolt, bolt weakest link]
      - de: [kein Abstreifen des Gewindes, sonst|würde Gewinde Mutter abstreifen|ausreißen|abscheren,
          kein Abstreifen|Ausreißen|Abscheren|abgestreift|ausgerissen|abgeschert|abstreift|ausreißt|abschert,
          Gewinde|Muttergewinde nicht reißt|versagt,
          sonst|würde abstreifen|abgestreift|ausreißen|ausgerissen|abscheren|abgeschert|streift|schert,
          sonst|würde Gewinde|Muttergewinde|Gewindegänge reißt|versagt|zerstört|beschädigt,
          Abstreifen|Ausreißen unbemerkt|Gefahr]
        en: [no stripping of the thread, avoid strip|stripping|shear, otherwise|would strip|shear|tear,
          otherwise|would thread fail|damaged|destroyed, stripping unnoticed|risk]
    wrong:
      - de: [soll Mutter vor Schraube, sonst|würde Schraube zuerst|bricht|versagt|reißt,
          soll Mutter versagen|brechen|zuerst, damit Gewinde abstreift|ausreißt,
          soll Gewinde|Muttergewinde reißt|bricht|versagt|zuerst]
        en: [should nut before bolt, otherwise|would bolt first|break|fail, should nut fail|break|first,
          so that thread strips, should thread break|fail|first]
        hint: {de: "Überlegen Sie, welcher Schaden leichter auffällt.", en: Consider which damage is easier to notice.}
      - de: [Mutter mehr Kraft]
        en: [nut more force|load]
        hint: {de: Durch beide fließt dieselbe Kraft., en: The same force passes through both.}
    harmless: [zuerst|first, nicht Mutter|Muttergewinde, not nut, without warning,
      Überlast|Überlastung|Gewinde|Muttergewinde|Gewindegänge|versagen|Versagen|brechen|bricht|reißen|reißt,
      Anziehen|Verbindung|leicht|Schraube|immer, Gewinde Mutter, abstreifen|ausreißen Gewinde Mutter, fällt,
      overload|overloaded|overtightened|thread|fail|break|under|easy|easier|see|detect|notice|bolt|always|off, out,
      nut thread, weaker nut]
    connected: true
    model:
      de: Bei Überlastung soll die Schraube zuerst brechen, denn das fällt auf.
      en: Under an overload the bolt should break first, because that is easy to see.
    explanation:
      de: Nur so lässt sich die Festigkeit der Schraube ganz nutzen. Eine Überlastung zeigt sich dann an einer gelängten oder gebrochenen Schraube, während ein abgestreiftes Gewinde leicht unbemerkt bleibt.
      en: Only then can the bolt's strength be used in full. An overload then shows as a stretched or broken bolt, whereas a stripped thread easily goes unnoticed.
  profiles:
    kind: matching
    points: 2
    shuffle: false
    label:
      de: Im Prüfstand kommen weitere Gewinde vor. Welches Bild zeigt welches Profil?
      en: The rig has other threads too. Which picture shows which profile?
    columns:
      trapezoidal: {de: Trapezgewinde, en: trapezoidal thread}
      buttress: {de: Sägengewinde, en: buttress thread}
      round: {de: Rundgewinde, en: round thread}
      vee: {de: Spitzgewinde, en: V thread}
      square: {de: Flachgewinde, en: square thread}
    rows:
      - {label: {de: Profil A, en: Profile A}, formula: profile_A}
      - {label: {de: Profil B, en: Profile B}, formula: profile_B}
      - {label: {de: Profil C, en: Profile C}, formula: profile_C}
      - {label: {de: Profil D, en: Profile D}, formula: profile_D}
    explanation:
      de: >-
        Die Flanken des Spitzgewindes schließen 60° ein, die des Trapezgewindes 30°. Das Sägengewinde ist
        unsymmetrisch, mit einer fast senkrechten Flanke. Das Rundgewinde hat keine Kanten.
      en: >-
        The flanks of the V thread enclose 60°, and those of the trapezoidal thread 30°. The buttress thread is
        asymmetric, with one nearly square flank. The round thread has no edges.
    figure: thread_profiles
  profile_uses:
    kind: matching
    points: 2
    shuffle: false
    label: {de: 'Wofür ist jedes Profil typisch?', en: 'What is each profile typically used for?'}
    columns:
      trapezoidal: {de: Leitspindeln mit Last in beiden Richtungen, en: lead screws loaded in both directions}
      buttress:
        de: Pressen und Heber mit hoher Last in einer Richtung
        en: presses and jacks with a high load in one direction
      round: {de: Waggonkupplungen und Lampensockel, en: railway couplings and lamp sockets}
      vee: {de: Befestigungsschrauben, en: fastening screws}
    rows:
      - {label: {de: Profil A, en: Profile A}, formula: profile_A}
      - {label: {de: Profil B, en: Profile B}, formula: profile_B}
      - {label: {de: Profil C, en: Profile C}, formula: profile_C}
      - {label: {de: Profil D, en: Profile D}, formula: profile_D}
    explanation:
      de: >-
        Das Spitzgewinde reibt stark und hält darum fest. Das Trapezgewinde läuft in beiden Richtungen leicht, das
        Sägengewinde in einer noch leichter. Das Rundgewinde verträgt Schmutz und Stöße und lässt sich in Blech
        drücken.
      en: >-
        The V thread has much friction and so stays tight. The trapezoidal thread runs easily both ways, and the
        buttress thread even more easily one way. The round thread tolerates dirt and knocks, and can be pressed
        into sheet metal.
