format: 1
id: theory-joint-diagrams
topic: bolts
title: {de: Das Verspannungsschaubild lesen, en: Reading the joint diagram}
text:
  de: |
    Eine Schraube verspannt zwei elastische Platten mit der Vorspannkraft $F_V$. Das Schaubild zeigt die Kraft $F$
    über der Längenänderung $f$, wenn eine ziehende Betriebskraft $F_A$ unter Kopf und Mutter angreift. Das zweite
    Bild zeigt drei Orte, an denen sie mittig eingeleitet werden kann.

    Es sind $\delta_S$ und $\delta_P$ die Nachgiebigkeiten von Schraube und Platten, und es gilt
    $\Phi = \delta_P/(\delta_S + \delta_P)$. Alles bleibt elastisch, und die Trennfuge bleibt geschlossen, wo
    nichts anderes gesagt ist. Sind die Aussagen wahr oder falsch?
  en: |
    A bolt clamps two elastic plates with the preload $F_V$. The diagram shows the force $F$ over the change of
    length $f$ when a tensile working load $F_A$ enters under head and nut. The second figure shows three places
    at which it can enter centrically.

    The compliances of bolt and plates are $\delta_S$ and $\delta_P$, and $\Phi = \delta_P/(\delta_S + \delta_P)$.
    Everything stays elastic, and the joint stays closed unless stated otherwise. Are the claims true or false?
figure: [lettered_joint_diagram, load_introduction_cases]
shuffle: true
givens:
  F_V: {unit: kN, original: 40, range: [35, 50], step: 5, label: {de: Vorspannkraft, en: Preload}}
  f_S:
    unit: um
    original: 80
    range: [70, 90]
    step: 10
    label: {de: Längung der Schraube bei der Montage, en: Elongation of the bolt at assembly}
  f_P:
    unit: um
    original: 30
    range: [30, 40]
    step: 5
    label: {de: Stauchung der Platten bei der Montage, en: Compression of the plates at assembly}
  F_A:
    unit: kN
    original: 25
    range: [20, 25]
    step: 5
    label: {de: Betrag der Betriebskraft, en: Size of the working load}
  n:
    original: 0.5
    one_of: [0.4, 0.5]
    label: {de: Krafteinleitungsfaktor innerhalb der Platten, en: Load introduction factor inside the plates}
  f_Z: {unit: um, original: 20, range: [15, 25], step: 5, label: {de: Setzbetrag, en: Embedding}}
steps:
  F_SA: {unit: kN, formula: F_A * f_P / (f_S + f_P), hidden: true}
  f_inside: {unit: um, formula: f_S + (1 - n) * f_P, hidden: true}
  kept: {formula: 1 - f_Z / (f_S + f_P), hidden: true}
parts:
  assembly:
    kind: true-false
    explanation:
      de: Gerade 1 gehört zur Schraube, die sich längt, Gerade 2 zu den Platten, die gestaucht werden. Nach der Montage tragen beide die Vorspannkraft. Die flachere Gerade gehört zum nachgiebigeren Teil, das sich stärker verformt.
      en: Line 1 belongs to the bolt, which is stretched, and line 2 to the plates, which are compressed. After assembly both carry the preload. The flatter line belongs to the more compliant part, which deforms more.
    wordings:
      - key: true
        claim:
          de: Gerade 1 ist die Kennlinie der Schraube, Gerade 2 die der Platten.
          en: Line 1 is the characteristic of the bolt, and line 2 that of the plates.
      - key: false
        claim:
          de: Gerade 1 ist die Kennlinie der Platten, Gerade 2 die der Schraube.
          en: Line 1 is the characteristic of the plates, and line 2 that of the bolt.
      - key: true
        claim:
          de: Nach der Montage tragen Schraube und Platten gleich große Kräfte, verformen sich aber verschieden stark.
          en: After assembly, bolt and plates carry forces of the same size but deform by different amounts.
      - key: false
        claim:
          de: Nach der Montage sind Schraube und Platten gleich stark verformt, tragen aber verschieden große Kräfte.
          en: After assembly, bolt and plates are deformed by the same amount but carry forces of different size.
      - key: true
        claim:
          de: Im gezeigten Schaubild ist die Schraube nachgiebiger als die Platten.
          en: In the diagram shown, the bolt is more compliant than the plates.
      - key: false
        claim:
          de: Im gezeigten Schaubild ist die Schraube steifer als die Platten.
          en: In the diagram shown, the bolt is stiffer than the plates.
  load_under_head:
    kind: true-false
    explanation:
      de: Die Schraube übernimmt nur die Zusatzkraft $a = \Phi\,F_A$. Der Rest $b = (1 - \Phi)\,F_A$ entlastet die Platten, und $c$ bleibt als Klemmkraft übrig.
      en: The bolt takes only the additional force $a = \Phi\,F_A$. The rest, $b = (1 - \Phi)\,F_A$, relieves the plates, and $c$ remains as the clamp force.
    wordings:
      - key: false
        claim:
          de: Im Fall I steigt die Schraubenkraft um $(1 - \Phi)\,F_A$.
          en: In case I the bolt force rises by $(1 - \Phi)\,F_A$.
      - key: true
        claim:
          de: Im Fall I steigt die Schraubenkraft um $\Phi\,F_A$.
          en: In case I the bolt force rises by $\Phi\,F_A$.
      - key: true
        claim:
          de: Im Schaubild ist $a$ die Schraubenzusatzkraft und $c$ die Restklemmkraft.
          en: In the diagram, $a$ is the additional bolt force and $c$ the residual clamp force.
      - key: false
        claim:
          de: Im Schaubild ist $b$ die Schraubenzusatzkraft und $c$ die Restklemmkraft.
          en: In the diagram, $b$ is the additional bolt force and $c$ the residual clamp force.
      - key: true
        claim:
          de: Im Fall I sinkt die Klemmkraft um die Strecke $b$.
          en: In case I the clamp force falls by the distance $b$.
      - key: false
        claim:
          de: Im Fall I beträgt die größte Schraubenkraft $F_V + F_A$.
          en: In case I the greatest bolt force is $F_V + F_A$.
  load_inside_plates:
    kind: true-false
    explanation:
      de: Entlastet wird nur der Anteil $n$ der Platten zwischen den Angriffspunkten. Der Rest wird stärker gedrückt und federt mit der Schraube. Deren Gerade wird flacher, die der Platten steiler, und die Zusatzkraft sinkt auf $n\,\Phi\,F_A$.
      en: Only the share $n$ of the plates between the load points is relieved. The rest is compressed further and acts with the bolt. The bolt's line gets flatter, that of the plates steeper, and the additional force falls to $n\,\Phi\,F_A$.
    wordings:
      - key: true
        claim:
          de: Im Fall II ist die Schraubenzusatzkraft kleiner als im Fall I.
          en: In case II the additional bolt force is smaller than in case I.
      - key: false
        claim:
          de: Im Fall II ist die Schraubenzusatzkraft größer als im Fall I.
          en: In case II the additional bolt force is greater than in case I.
      - key: true
        claim:
          de: Für die Betriebskraft im Fall II verläuft die Gerade der Schraube flacher und die der Platten steiler als im Fall I.
          en: For the working load in case II, the bolt's line is flatter and the plates' line steeper than in case I.
      - key: false
        claim:
          de: Für die Betriebskraft im Fall II verläuft die Gerade der Schraube steiler und die der Platten flacher als im Fall I.
          en: For the working load in case II, the bolt's line is steeper and the plates' line flatter than in case I.
      - key: true
        claim:
          de: Liegt im Fall II der Anteil $n$ der Klemmlänge zwischen den Angriffspunkten, so ist die Zusatzkraft $n\,\Phi\,F_A$.
          en: If in case II the share $n$ of the clamp length lies between the load points, the additional force is $n\,\Phi\,F_A$.
      - key: false
        claim:
          de: Liegt im Fall II der Anteil $n$ der Klemmlänge zwischen den Angriffspunkten, so ist die Zusatzkraft $\Phi\,F_A/n$.
          en: If in case II the share $n$ of the clamp length lies between the load points, the additional force is $\Phi\,F_A/n$.
  load_in_joint_face:
    kind: true-false
    explanation:
      de: Bei Angriff in der Trennfuge ist $n = 0$. Die Betriebskraft ersetzt nur Klemmkraft, und die Schraube merkt nichts davon, bis die Fuge bei $F_A = F_V$ öffnet. Danach trägt sie die ganze Betriebskraft.
      en: A load at the joint face has $n = 0$. It merely replaces clamp force, and the bolt notices nothing until the joint opens at $F_A = F_V$. From then on it carries the whole working load.
    wordings:
      - key: false
        claim:
          de: Im Grenzfall III, dem Angriff genau in der Trennfuge, ist die Schraubenzusatzkraft am größten.
          en: In the limiting case III, with the load right at the joint face, the additional bolt force is greatest.
      - key: true
        claim:
          de: Im Grenzfall III, dem Angriff genau in der Trennfuge, bleibt die Schraubenkraft gleich, bis die Fuge öffnet.
          en: In the limiting case III, with the load right at the joint face, the bolt force stays the same until the joint opens.
      - key: true
        claim:
          de: Im Grenzfall III, dem Angriff genau in der Trennfuge, sinkt die Klemmkraft um die ganze Betriebskraft.
          en: In the limiting case III, with the load right at the joint face, the clamp force falls by the whole working load.
      - key: false
        claim:
          de: Im Grenzfall III, dem Angriff genau in der Trennfuge, bleibt die Klemmkraft trotz der Betriebskraft gleich.
          en: In the limiting case III, with the load right at the joint face, the clamp force is unchanged by the working load.
  compressive_load:
    kind: true-false
    explanation:
      de: 'Eine Druckkraft staucht die Platten weiter, und die Schraube federt um denselben Weg zurück. Der Betriebspunkt wandert auf denselben Geraden nach links: Die Schraubenkraft sinkt, die Klemmkraft steigt.'
      en: 'A compressive load shortens the plates further, and the bolt springs back by the same amount. The working point moves left along the same lines: the bolt force falls and the clamp force rises.'
    wordings:
      - key: true
        claim:
          de: Drückt die Betriebskraft im Fall I, statt zu ziehen, so sinkt die Schraubenkraft und die Klemmkraft steigt.
          en: If the working load in case I pushes instead of pulling, the bolt force falls and the clamp force rises.
      - key: false
        claim:
          de: Drückt die Betriebskraft im Fall I, statt zu ziehen, so steigen Schraubenkraft und Klemmkraft.
          en: If the working load in case I pushes instead of pulling, both the bolt force and the clamp force rise.
      - key: true
        claim:
          de: Eine drückende Betriebskraft unter Kopf und Mutter wird im Schaubild links vom Schnittpunkt der Geraden eingetragen.
          en: A compressive working load under head and nut is drawn to the left of the point where the lines cross.
      - key: false
        claim:
          de: Eine drückende Betriebskraft unter Kopf und Mutter lässt die Schraubenkraft unverändert.
          en: A compressive working load under head and nut leaves the bolt force unchanged.
  thinner_waist:
    kind: true-false
    explanation:
      de: Der Querschnitt sinkt auf das $0{,}9^2 = 0{,}81$-Fache. Nachgiebigkeit und Verlängerung der Schraube wachsen um den Faktor $1/0{,}81$, also um etwa 23 %, und ihre Gerade wird flacher. An den Platten ändert sich nichts.
      en: The section falls to $0.9^2 = 0.81$ of its size. The bolt's compliance and elongation grow by the factor $1/0.81$, which is about 23 %, and its line gets flatter. Nothing changes for the plates.
    wordings:
      - key: false
        claim:
          de: Die Taille einer Dehnschraube bestimme allein deren Nachgiebigkeit. Ihr Durchmesser wird um 10 % verkleinert. Bei gleicher Vorspannkraft längt sie sich dann um etwa 11 % mehr.
          en: Let the waist alone set a waisted bolt's compliance. Its diameter is made 10 % smaller. At the same preload it then stretches about 11 % more.
      - key: true
        claim:
          de: Die Taille einer Dehnschraube bestimme allein deren Nachgiebigkeit. Ihr Durchmesser wird um 10 % verkleinert. Bei gleicher Vorspannkraft längt sie sich dann um etwa 23 % mehr.
          en: Let the waist alone set a waisted bolt's compliance. Its diameter is made 10 % smaller. At the same preload it then stretches about 23 % more.
      - key: true
        claim:
          de: Die Taille einer Dehnschraube bestimme allein deren Nachgiebigkeit. Ihr Durchmesser wird um 10 % verkleinert. Ihre Gerade wird dann flacher, die der Platten behält ihre Steigung.
          en: Let the waist alone set a waisted bolt's compliance. Its diameter is made 10 % smaller. Its line then gets flatter, while that of the plates keeps its slope.
      - key: false
        claim:
          de: Die Taille einer Dehnschraube bestimme allein deren Nachgiebigkeit. Ihr Durchmesser wird um 10 % verkleinert. Ihre Gerade wird dann steiler, die der Platten behält ihre Steigung.
          en: Let the waist alone set a waisted bolt's compliance. Its diameter is made 10 % smaller. Its line then gets steeper, while that of the plates keeps its slope.
  longer_joint:
    kind: true-false
    explanation:
      de: Beide Nachgiebigkeiten wachsen mit der Länge auf das 1,5-Fache, bei gleicher Vorspannkraft also auch beide Verformungen. Das Schaubild wird breiter, aber $\Phi$ bleibt gleich.
      en: Both compliances grow with the length, by a factor of 1.5, and at the same preload so do both deformations. The diagram gets wider, but $\Phi$ stays the same.
    wordings:
      - key: true
        claim:
          de: Schraube und Platten gelten als Stäbe mit festem Querschnitt. Taille und Klemmlänge werden 50 % länger. Bei gleicher Vorspannkraft wachsen dann beide Verformungen auf das 1,5-Fache.
          en: Treat bolt and plates as bars of fixed section. Waist and clamp length are made 50 % longer. At the same preload, both deformations then grow by a factor of 1.5.
      - key: false
        claim:
          de: Schraube und Platten gelten als Stäbe mit festem Querschnitt. Taille und Klemmlänge werden 50 % länger. Bei gleicher Vorspannkraft wächst dann nur die Verformung der Schraube.
          en: Treat bolt and plates as bars of fixed section. Waist and clamp length are made 50 % longer. At the same preload, only the bolt's deformation then grows.
      - key: true
        claim:
          de: Schraube und Platten gelten als Stäbe mit festem Querschnitt. Taille und Klemmlänge werden 50 % länger. Beide Geraden werden dann flacher, und $\Phi$ bleibt gleich.
          en: Treat bolt and plates as bars of fixed section. Waist and clamp length are made 50 % longer. Both lines then get flatter, and $\Phi$ stays the same.
      - key: false
        claim:
          de: Schraube und Platten gelten als Stäbe mit festem Querschnitt. Taille und Klemmlänge werden 50 % länger. Beide Geraden werden dann flacher, und $\Phi$ sinkt um ein Drittel.
          en: Treat bolt and plates as bars of fixed section. Waist and clamp length are made 50 % longer. Both lines then get flatter, and $\Phi$ falls by a third.
  embedding:
    kind: true-false
    explanation:
      de: Der Setzbetrag geht von der Summe beider Verformungen ab. Die Geraden rücken bei gleicher Steigung zusammen, und ihr Schnittpunkt sinkt um $f_Z/(\delta_S + \delta_P)$. Eine nachgiebige Verbindung verliert also weniger.
      en: The embedding comes off the sum of both deformations. The lines move together with their slopes unchanged, and their crossing drops by $f_Z/(\delta_S + \delta_P)$. So a compliant joint loses less.
    wordings:
      - key: true
        claim:
          de: Setzt sich die Verbindung um $f_Z$, so sinkt die Vorspannkraft um $f_Z/(\delta_S + \delta_P)$.
          en: If the joint embeds by $f_Z$, the preload falls by $f_Z/(\delta_S + \delta_P)$.
      - key: false
        claim:
          de: Setzt sich die Verbindung um $f_Z$, so sinkt die Vorspannkraft um $f_Z/\delta_S + f_Z/\delta_P$.
          en: If the joint embeds by $f_Z$, the preload falls by $f_Z/\delta_S + f_Z/\delta_P$.
      - key: true
        claim:
          de: Beim Setzen behalten beide Geraden ihre Steigung, und ihr Schnittpunkt wandert nach unten.
          en: During embedding both lines keep their slopes, and their crossing moves down.
      - key: false
        claim:
          de: Bei gleichem Setzbetrag verliert eine nachgiebige Verbindung mehr Vorspannkraft als eine steife.
          en: For the same embedding, a compliant joint loses more preload than a stiff one.
  draw_assembly:
    kind: drawing
    label:
      de: Zeichnen Sie das Schaubild nach der Montage maßstäblich.
      en: Draw the diagram after assembly to scale.
    points: 1
    x: {label: $f$, unit: um, high: 1.05 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.3 * F_V}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; f_S | F_V
        hint: {de: Sie steigt vom Ursprung bis zur Vorspannkraft., en: It rises from the origin to the preload.}
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: f_S | F_V; f_S + f_P | 0
        hint:
          de: Sie fällt von der Spitze aus um die Stauchung der Platten weiter rechts auf null.
          en: It falls from the apex to zero, further right by the compression of the plates.
    explanation: {de: Beide Geraden treffen sich bei der Vorspannkraft., en: Both lines meet at the preload.}
  draw_under_head:
    kind: drawing
    label:
      de: Die Betriebskraft zieht unter Kopf und Mutter. Tragen Sie sie ein.
      en: The working load pulls under head and nut. Enter it.
    points: 1
    x: {label: $f$, unit: um, high: 1.05 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.3 * F_V}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      load:
        label: {de: Strecke von der Klemmkraft zur Schraubenkraft, en: Span from the clamp force to the bolt force}
        tool: span
        model: f_S * (1 + F_SA / F_V) | F_V + F_SA - F_A; f_S * (1 + F_SA / F_V) | F_V + F_SA
        hint:
          de: Sie reicht von der Geraden der Platten bis zur Geraden der Schraube.
          en: It reaches from the plate line to the bolt line.
    explanation:
      de: Die Schraubenkraft wächst um $\Phi F_A$ = {F_SA}.
      en: The bolt force grows by $\Phi F_A$ = {F_SA}.
  draw_inside:
    kind: drawing
    label:
      de: >-
        Die Betriebskraft greift innerhalb der Platten an. Zeichnen Sie die wirksamen Geraden vom Ursprung aus, und
        tragen Sie die Kraft ein.
      en: The working load enters inside the plates. Draw the effective lines from the origin, and enter the load.
    points: 1
    x: {label: $f$, unit: um, high: 1.05 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.3 * F_V}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; f_inside | F_V
        hint:
          de: Der Anteil $1 - n$ der Platten zählt zur Schraube.
          en: The share $1 - n$ of the plates counts with the bolt.
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: f_inside | F_V; f_S + f_P | 0
        hint: {de: Nur der Anteil $n$ wird entlastet., en: Only the share $n$ is relieved.}
      load:
        label: {de: Strecke von der Klemmkraft zur Schraubenkraft, en: Span from the clamp force to the bolt force}
        tool: span
        model: >-
          f_inside * (1 + n * F_SA / F_V) | F_V + n * F_SA - F_A; f_inside * (1 + n * F_SA / F_V) | F_V + n * F_SA
        hint:
          de: Sie reicht von der Geraden der Platten bis zur Geraden der Schraube.
          en: It reaches from the plate line to the bolt line.
    explanation:
      de: >-
        Die Gerade der Schraube wird flacher und die der Platten steiler. Die Schraubenkraft wächst nur um $n\,\Phi
        F_A$.
      en: The bolt line gets flatter and the plate line steeper. The bolt force grows by only $n\,\Phi F_A$.
  draw_joint_face:
    kind: drawing
    label:
      de: >-
        Die Betriebskraft greift in der Trennfuge an. Tragen Sie sie bei der Längung ein, die die Schraube dann hat.
      en: The working load enters in the joint face. Enter it at the elongation that the bolt then has.
    points: 1
    x: {label: $f$, unit: um, high: 1.05 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.2 * F_V + F_A}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      load:
        label: {de: Strecke von der Klemmkraft zur Schraubenkraft, en: Span from the clamp force to the bolt force}
        tool: span
        model: f_S | F_V - F_A; f_S | F_V
        hint:
          de: Kein Teil ändert seine Länge, solange die Fuge geschlossen ist.
          en: No part changes its length while the joint is closed.
    explanation:
      de: Die Schraube merkt nichts, bis die Fuge öffnet. Die Klemmkraft sinkt um die ganze Betriebskraft.
      en: The bolt feels nothing until the joint opens. The clamp force falls by the whole working load.
  draw_compression:
    kind: drawing
    label:
      de: Die Betriebskraft drückt unter Kopf und Mutter auf die Platten. Tragen Sie sie ein.
      en: The working load presses on the plates under head and nut. Enter it.
    points: 1
    x: {label: $f$, unit: um, high: 1.05 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.1 * (F_V + F_A)}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      load:
        label: {de: Strecke von der Klemmkraft zur Schraubenkraft, en: Span from the clamp force to the bolt force}
        tool: span
        model: f_S * (1 - F_SA / F_V) | F_V - F_SA; f_S * (1 - F_SA / F_V) | F_V - F_SA + F_A
        hint:
          de: Die Schraube wird kürzer, und die Platten werden weiter gestaucht.
          en: The bolt gets shorter, and the plates are compressed further.
    explanation:
      de: 'Die Kraft steht links der Spitze: Die Schraubenkraft sinkt, und die Klemmkraft steigt.'
      en: 'The load stands to the left of the apex: the bolt force falls, and the clamp force rises.'
  draw_thinner:
    kind: drawing
    label:
      de: >-
        Der Dehnschaft, aus dem die ganze Längung stammt, wird 10 % dünner. Zeichnen Sie das Schaubild bei gleicher
        Vorspannkraft.
      en: >-
        The waist, from which all the elongation comes, is made 10 % thinner. Draw the diagram at the same preload.
    points: 1
    x: {label: $f$, unit: um, high: 1.6 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.3 * F_V}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; f_S / 0.81 | F_V
        hint:
          de: Der Querschnitt geht mit dem Quadrat des Durchmessers.
          en: The cross-section goes with the square of the diameter.
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: f_S / 0.81 | F_V; f_S / 0.81 + f_P | 0
        hint:
          de: Sie fällt von der Spitze aus um die Stauchung der Platten weiter rechts auf null.
          en: It falls from the apex to zero, further right by the compression of the plates.
    explanation:
      de: Die Längung wächst auf das 1/0,81-Fache. Die Platten bleiben, wie sie sind.
      en: The elongation grows by a factor of 1/0.81. The plates stay as they are.
  draw_longer:
    kind: drawing
    label:
      de: Dehnschaft und Klemmlänge werden 50 % länger. Zeichnen Sie das Schaubild bei gleicher Vorspannkraft.
      en: The waist and the clamp length are made 50 % longer. Draw the diagram at the same preload.
    points: 1
    x: {label: $f$, unit: um, high: 1.6 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.3 * F_V}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; 1.5 * f_S | F_V
        hint: {de: Sie steigt vom Ursprung bis zur Vorspannkraft., en: It rises from the origin to the preload.}
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: 1.5 * f_S | F_V; 1.5 * f_S + 1.5 * f_P | 0
        hint:
          de: Sie fällt von der Spitze aus um die Stauchung der Platten weiter rechts auf null.
          en: It falls from the apex to zero, further right by the compression of the plates.
    explanation:
      de: Beide Längenänderungen wachsen auf das 1,5-Fache, und das Kraftverhältnis bleibt.
      en: Both changes of length grow by a factor of 1.5, and the load factor stays.
  draw_embedding:
    kind: drawing
    label:
      de: Die Verbindung setzt sich. Zeichnen Sie den Zustand danach.
      en: The joint embeds. Draw its state afterwards.
    points: 1
    x: {label: $f$, unit: um, high: 1.05 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.3 * F_V}
    scenery: {old_bolt: {points: 0 | 0; f_S * 1.2 | F_V * 1.2}, old_plates: {points: f_S | F_V; f_S + f_P | 0}}
    items:
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: f_S * kept | F_V * kept; f_S + f_P - f_Z | 0
        hint: {de: Setzen verschiebt sie parallel., en: Embedding shifts it without turning it.}
      apex: {label: {de: Neue Vorspannkraft, en: New preload}, tool: point, model: f_S * kept | F_V * kept}
    explanation:
      de: Die Gerade der Platten rückt um {f_Z} nach links. Die Vorspannkraft sinkt um $f_Z/(\delta_S + \delta_P)$.
      en: The plate line moves {f_Z} to the left. The preload falls by $f_Z/(\delta_S + \delta_P)$.
