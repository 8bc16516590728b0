format: 1
id: theory-threads
topic: bolts
title: {de: "Gewinde: Profile, Kurzzeichen, Fertigung", en: "Threads: profiles, designations, manufacture"}
text:
  de: Die Fragen behandeln die Grundlagen der Gewinde. Das Bild zeigt vier Profile im Längsschnitt.
  en: These questions cover the basics of threads. The figure shows four profiles in axial section.
figure: thread_profiles
givens:
  profile_A: {original: trapezoidal, one_of: [trapezoidal, buttress, round, vee], listed: false, label: {de: Profil A, en: Profile A}}
  profile_B: {original: buttress, one_of: [trapezoidal, buttress, round, vee], listed: false, label: {de: Profil B, en: Profile B}}
  profile_C: {original: round, one_of: [trapezoidal, buttress, round, vee], listed: false, label: {de: Profil C, en: Profile C}}
  profile_D: {original: vee, one_of: [trapezoidal, buttress, round, vee], listed: false, label: {de: Profil D, en: Profile D}}
require:
  - profile_A != profile_B and profile_A != profile_C and profile_B != profile_C
  - profile_D != profile_A and profile_D != profile_B and profile_D != profile_C
parts:
  profile_names:
    kind: matching
    points: 2
    shuffle: false
    label: {de: "Wie heißen die Profile?", en: "What are the profiles called?"}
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
      de: Die Flanken des Spitzgewindes schließen 60° ein, die des Trapezgewindes 30°. Das Sägengewinde ist unsymmetrisch, mit einer fast senkrechten Flanke. Das Rundgewinde hat keine Kanten.
      en: The flanks of the V thread enclose 60°, and those of the trapezoidal thread 30°. The buttress thread is asymmetric, with one nearly square flank. The round thread has no edges.
  profile_uses:
    kind: matching
    points: 2
    shuffle: false
    label: {de: "Wofür ist jedes Profil typisch?", en: "What is each profile typically used for?"}
    columns:
      trapezoidal: {de: Leitspindeln mit Last in beiden Richtungen, en: lead screws loaded in both directions}
      buttress: {de: Pressen und Heber mit hoher Last in einer Richtung, en: presses and jacks with a high load in one direction}
      round: {de: Waggonkupplungen und Lampensockel, en: railway couplings and lamp sockets}
      vee: {de: Befestigungsschrauben, en: fastening screws}
    rows:
      - {label: {de: Profil A, en: Profile A}, formula: profile_A}
      - {label: {de: Profil B, en: Profile B}, formula: profile_B}
      - {label: {de: Profil C, en: Profile C}, formula: profile_C}
      - {label: {de: Profil D, en: Profile D}, formula: profile_D}
    explanation:
      de: Das Spitzgewinde reibt stark und hält darum fest. Das Trapezgewinde läuft in beiden Richtungen leicht, das Sägengewinde in einer noch leichter. Das Rundgewinde verträgt Schmutz und Stöße und lässt sich in Blech drücken.
      en: The V thread has much friction and so stays tight. The trapezoidal thread runs easily both ways, and the buttress thread even more easily one way. The round thread tolerates dirt and knocks, and can be pressed into sheet metal.
  designation:
    kind: matching
    points: 2
    shuffle: false
    label: {de: "Was bedeuten die Teile des Kurzzeichens M20 × 2 LH?", en: "What do the parts of the designation M20 × 2 LH mean?"}
    columns:
      metric: {de: metrisches ISO-Gewinde, en: ISO metric thread}
      nut: {de: Gewinde einer Mutter, en: thread of a nut}
      nominal: {de: Nenndurchmesser in mm, en: nominal diameter in mm}
      core: {de: Kerndurchmesser in mm, en: core diameter in mm}
      pitch: {de: Steigung des Feingewindes in mm, en: pitch of the fine thread in mm}
      starts: {de: Anzahl der Gänge, en: number of starts}
      left: {de: Linksgewinde, en: left-hand thread}
      tolerance: {de: Toleranzklasse, en: tolerance class}
    rows:
      - {label: M, key: metric}
      - {label: '20', key: nominal}
      - {label: '2', key: pitch}
      - {label: LH, key: left}
    explanation:
      de: Der Nenndurchmesser ist der Außendurchmesser des Bolzens. Die Steigung wird genannt, weil sie kleiner ist als die 2,5 mm des Regelgewindes M20. LH steht für left hand.
      en: The nominal diameter is the bolt's outer diameter. The pitch is stated because it is finer than the 2.5 mm of the coarse M20. LH stands for left hand.
  nut_strength:
    kind: choice
    label:
      de: Warum wählt man die Mutter mindestens so fest wie die Schraube?
      en: Why is the nut chosen to be at least as strong as the bolt?
    options:
      - label:
          de: Bei Überlast soll die Schraube sichtbar brechen, bevor das Gewinde abstreift.
          en: Under an overload the bolt should break visibly before the thread strips.
        right: true
      - label:
          de: Eine festere Mutter ist steifer und senkt deshalb die Schraubenzusatzkraft deutlich.
          en: A stronger nut is stiffer, and therefore markedly lowers the additional bolt force.
        hint: {de: Die Festigkeit ändert den Elastizitätsmodul nicht., en: Strength does not change the modulus of elasticity.}
      - label:
          de: Die Mutter überträgt im Betrieb eine größere Längskraft als der Schraubenschaft.
          en: In service the nut transmits a greater axial force than the shank of the bolt does.
        hint: {de: Durch beide fließt dieselbe Kraft., en: The same force passes through both.}
      - label:
          de: Nur mit einer mindestens gleich festen Mutter ist das Gewinde selbsthemmend.
          en: The thread is self-locking only with a nut that is at least equally strong.
    explanation:
      de: Ein Schraubenbruch fällt sofort auf, ein allmählich abgestreiftes Gewinde oft nicht. Außerdem lässt sich nur so die Festigkeit der Schraube ganz nutzen.
      en: A broken bolt is noticed at once, while a thread that strips gradually often is not. Besides, only then can the bolt's strength be used in full.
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
  usual_making:
    kind: choice
    label:
      de: Wo erhalten genormte Schrauben in der Großserie üblicherweise ihr Gewinde?
      en: Where do mass-produced standard bolts usually get their thread?
    options:
      - label: {de: zwischen zwei profilierten Flachbacken, en: between two flat profiled dies}
        right: true
      - label: {de: an einem Profilmeißel auf der Drehmaschine, en: at a profiled tool on a lathe}
        hint: {de: Das lohnt sich nur für Einzelteile und kleine Serien., en: That pays only for single parts and small batches.}
      - label: {de: an einem mehrrilligen Scheibenfräser, en: at a multi-ribbed milling cutter}
        hint: {de: Das dauert für ein Massenteil zu lange., en: That takes too long for a mass-produced part.}
      - label: {de: in einer zweiteiligen Form aus Stahl, en: in a two-part mould made of steel}
    explanation:
      de: Normschrauben werden umgeformt, nämlich zwischen Backen oder Rollen gewalzt. Das geht schnell, spart Werkstoff und verfestigt den Gewindegrund, ohne die Fasern zu durchtrennen.
      en: Standard bolts are formed, by rolling between dies. That is fast, wastes no material and hardens the thread root without severing the grain.
  power_profiles:
    kind: choice
    multiple: true
    label:
      de: Welche dieser Gewinde sind für Bewegungsschrauben üblich?
      en: Which of these threads are usual for power screws?
    options:
      - {label: {de: Trapezgewinde, en: trapezoidal thread}, right: true}
      - {label: {de: Sägengewinde, en: buttress thread}, right: true}
      - label: {de: metrisches Regelgewinde, en: metric coarse thread}
        hint: {de: Schräge Flanken erhöhen die Reibung., en: Slanted flanks raise the friction.}
      - label: {de: Whitworth-Rohrgewinde, en: Whitworth pipe thread}
      - label: {de: Blechschraubengewinde, en: self-tapping screw thread}
    explanation:
      de: Trapez- und Sägengewinde haben steile tragende Flanken und große Steigungen. Beides hebt den Wirkungsgrad.
      en: Trapezoidal and buttress threads have steep loaded flanks and large pitches. Both raise the efficiency.
  tensile_strength:
    kind: formula
    intro:
      de: Eine Stahlschraube hat die Festigkeitsklasse $a.b$. Geben Sie ihre Nennwerte als Zahlenwerte in N/mm² an, ohne die Einheit zu schreiben.
      en: A steel bolt has the property class $a.b$. Give its nominal values as numbers of N/mm², without writing the unit.
    label: {de: Zugfestigkeit, en: Tensile strength}
    symbol: R_m
    symbols:
      a: {label: {de: Zahl vor dem Punkt, en: Number before the point}, range: [4, 12]}
      b: {label: {de: Zahl nach dem Punkt, en: Number after the point}, range: [6, 9]}
    key: 100 * a
    mistakes:
      - formula: 100 * a + 10 * b
        hint: {de: Die Klasse ist keine Dezimalzahl., en: The class is not a decimal number.}
    explanation:
      de: Die erste Zahl ist ein Hundertstel der Zugfestigkeit. Die Klasse 10.9 hat also 1000 N/mm².
      en: The first number is a hundredth of the tensile strength, so class 10.9 has 1000 N/mm².
  yield_strength:
    kind: formula
    label: {de: Streckgrenze, en: Yield strength}
    symbol: R_p
    symbols:
      a: {label: {de: Zahl vor dem Punkt, en: Number before the point}, range: [4, 12]}
      b: {label: {de: Zahl nach dem Punkt, en: Number after the point}, range: [6, 9]}
    key: 10 * a * b
    mistakes:
      - formula: 100 * b
        hint: {de: Die zweite Zahl steht für ein Verhältnis., en: The second number stands for a ratio.}
      - formula: 100 * a * b
        hint: {de: Das wäre mehr als die Zugfestigkeit., en: That would be more than the tensile strength.}
    explanation:
      de: Die zweite Zahl nennt die Streckgrenze in Zehnteln der Zugfestigkeit. Die Klasse 10.9 hat also 900 N/mm².
      en: The second number gives the yield strength in tenths of the tensile strength, so class 10.9 has 900 N/mm².
  self_locking:
    kind: choice
    multiple: true
    points: 1.5
    label:
      de: Was fördert die Selbsthemmung eines Gewindes, wenn alles andere gleich bleibt?
      en: What helps a thread to be self-locking, if all else stays the same?
    options:
      - {label: {de: eine kleinere Steigung, en: a smaller pitch}, right: true}
      - {label: {de: ein größerer Flankendurchmesser, en: a larger pitch diameter}, right: true}
      - {label: {de: eine größere Reibungszahl, en: a higher friction coefficient}, right: true}
      - label: {de: mehr Gänge bei gleicher Teilung, en: more starts at the same pitch}
        hint: {de: Denken Sie an den Steigungswinkel., en: Think of the lead angle.}
      - label: {de: ein kleinerer Flankenwinkel, en: a smaller angle between the flanks}
        hint: {de: Schräge Flanken wirken wie ein Keil., en: Slanted flanks act like a wedge.}
      - label: {de: eine höhere Festigkeitsklasse, en: a higher property class}
    explanation:
      de: Ein Gewinde hemmt, solange der Steigungswinkel $\varphi$ kleiner ist als der Reibungswinkel $\rho'$. Wegen $\tan\varphi = P/(\pi\,d_2)$ helfen eine kleine Steigung und ein großer Flankendurchmesser, und $\rho'$ wächst mit der Reibungszahl.
      en: A thread locks while its lead angle $\varphi$ is smaller than the friction angle $\rho'$. As $\tan\varphi = P/(\pi\,d_2)$, a small pitch and a large pitch diameter help, and $\rho'$ grows with the friction coefficient.
