format: 1
id: bolt-pipe-cover-preload
topic: bolts
title: {de: Blinddeckel einer Druckleitung, en: Blanking cover of a pressure pipe}
text:
  de: |
    Ein runder Deckel verschließt das Ende einer Leitung, in der ein gleichbleibender Überdruck von {p}
    herrscht. Ihn halten {z} Schrauben, die alle gleich viel tragen. Damit er dicht bleibt, müssen ihn alle
    Schrauben zusammen im Betrieb noch mit {F_Kl_total} auf den Flansch drücken. Wie hoch ist jede Schraube
    vorzuspannen?

    Nehmen Sie zur sicheren Seite an, dass der Druck auf den ganzen Deckel mit dem Durchmesser $D$ wirkt. Die
    Betriebskraft greift unter Kopf und Mutter an. Setzen und die Streuung beim Anziehen bleiben außer Acht.
  en: |
    A round cover closes the end of a pipe that holds a steady gauge pressure of {p}. It is held by {z} bolts,
    each carrying the same share. To keep it tight, all bolts together must still press it onto the flange
    with {F_Kl_total} in service. What preload does each bolt need?

    To be on the safe side, let the pressure act on the whole cover, of diameter $D$. The working load enters
    under head and nut. Disregard embedding and the scatter of tightening.
figure: pipe_cover
givens:
  p: {unit: bar, original: 15, range: [8, 40], step: 1, label: {de: Überdruck, en: Gauge pressure}}
  D: {unit: mm, original: 100, range: [90, 220], step: 10, label: {de: Durchmesser des Deckels, en: Diameter of the cover}}
  z:
    original: 6
    range: ["D / 25 [mm]", "D / 14 [mm]"]
    step: 2
    label: {de: Anzahl der Schrauben, en: Number of bolts}
  F_Kl_total:
    unit: N
    symbol: {de: F_Kl_ges, en: F_Kl_total}
    original: 1000
    range: [0.1 * F_total, 0.5 * F_total]
    step: 500
    label: {de: Geforderte Klemmkraft aller Schrauben zusammen, en: Clamp force required of all bolts together}
  delta_S:
    unit: mm/N
    original: 5.65e-6
    range: [4e-6, 7.5e-6]
    step: 0.05e-6
    label: {de: Nachgiebigkeit einer Schraube, en: Compliance of one bolt}
  delta_P:
    unit: mm/N
    original: 1.95e-6
    range: [1.2e-6, 2.4e-6]
    step: 0.05e-6
    label: {de: Nachgiebigkeit der Platten je Schraube, en: Compliance of the plates at one bolt}
steps:
  A:
    unit: mm^2
    formula: sections.circle_area(D)
    label: {de: Fläche des Deckels, en: Area of the cover}
    mistakes:
      - formula: pi * D^2
        hint: {de: Gegeben ist der Durchmesser und nicht der Radius., en: The given size is a diameter and not a radius.}
  F_total:
    unit: N
    symbol: {de: F_ges, en: F_total}
    formula: p * A
    points: 1
    label: {de: Druckkraft auf den Deckel, en: Pressure force on the cover}
    note: {de: "1 bar sind 0,1 N/mm².", en: 1 bar is 0.1 N/mm².}
  F_A:
    unit: N
    formula: F_total / z
    points: 1
    label: {de: Betriebskraft je Schraube, en: Working load on each bolt}
    mistakes:
      - formula: F_total
        hint: {de: Die Schrauben teilen sich die Druckkraft., en: The bolts share the pressure force.}
  Phi:
    formula: bolts.load_factor(delta_S, delta_P)
    range: [0, 1]
    points: 1
    label: {de: Kraftverhältnis, en: Load factor}
    mistakes:
      - formula: bolts.load_factor(delta_P, delta_S)
        hint:
          de: Das Kraftverhältnis ist der Anteil der Schraube. Prüfen Sie, welche Nachgiebigkeit im Zähler steht.
          en: The load factor is the bolt's share. Check which compliance belongs in the numerator.
  F_PA:
    unit: N
    formula: bolts.closed_relief(Phi, F_A)
    points: 1
    label: {de: Entlastung der Platten je Schraube, en: Relief of the plates at each bolt}
    mistakes:
      - formula: Phi * F_A
        hint:
          de: Sie haben mit dem Anteil der Betriebskraft gerechnet, der die Schraube zusätzlich belastet.
          en: You have used the share of the working load that adds to the bolt's force.
      - formula: F_A
        hint:
          de: Nur ein Teil der Betriebskraft entlastet die Platten. Den Rest nimmt die Schraube auf.
          en: Only a part of the working load relieves the plates. The bolt takes the rest.
  F_Kl:
    unit: N
    formula: F_Kl_total / z
    points: 1
    label: {de: Geforderte Klemmkraft je Schraube, en: Clamp force required of each bolt}
    mistakes:
      - formula: F_Kl_total
        hint:
          de: Die geforderte Klemmkraft gilt für den ganzen Deckel und verteilt sich auf die Schrauben.
          en: The required clamp force is for the whole cover and is shared among the bolts.
  F_V:
    unit: N
    formula: bolts.required_preload(F_Kl, F_PA)
    points: 1
    label: {de: Erforderliche Vorspannkraft je Schraube, en: Preload needed in each bolt}
    mistakes:
      - formula: F_Kl + F_A
        hint:
          de: Die Vorspannkraft muss nur den Teil der Betriebskraft ausgleichen, der die Platten entlastet.
          en: The preload need only make up for the part of the working load that relieves the plates.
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
