format: 1
id: theory-yielding-bolts
topic: bolts
title: {de: Wenn Schrauben sich bleibend längen, en: When bolts stretch for good}
text:
  de: |
    Bei der Wartung einer Flanschverbindung zeigt sich, dass sich die vorgespannten Schrauben im Betrieb plastisch
    gedehnt haben. Fünf Änderungen stehen zur Wahl, jede für sich allein.

    Nehmen Sie die größte Schraubenkraft als fest an, solange die Vorspannkraft dieselbe bleibt. Dass eine andere
    Nachgiebigkeit die Zusatzkraft ein wenig ändert, bleibt also außer Acht.
  en: |
    When a flanged joint is serviced, its preloaded bolts turn out to have stretched plastically in operation.
    Five changes are proposed, each on its own.

    Take the greatest bolt force as fixed as long as the preload stays the same. That is, disregard the small
    change in the additional force that another compliance would bring.
parts:
  remedies:
    kind: table
    points: 5
    label: {de: "Ist die Änderung eine sinnvolle Abhilfe?", en: "Is the change a sensible remedy?"}
    columns:
      helps: {de: ja, en: 'yes'}
      if_clamped: {de: "nur, wenn genug Klemmkraft bleibt", en: only if enough clamp force remains}
      useless: {de: nein, en: 'no'}
    rows:
      - label: {de: längere Schrauben, en: longer bolts}
        key: useless
        hint: {de: "Kommt die Länge in der Zugspannung vor?", en: "Does the length appear in the tensile stress?"}
      - label: {de: Schrauben einer höheren Festigkeitsklasse, en: bolts of a higher property class}
        key: helps
        hint: {de: Vergleichen Sie die Spannung mit ihrer Grenze., en: Compare the stress with its limit.}
      - label: {de: Schrauben mit größerem Durchmesser, en: bolts of a larger diameter}
        key: helps
        hint: {de: Dieselbe Kraft verteilt sich auf eine andere Fläche., en: The same force spreads over another area.}
      - label: {de: eine kleinere Vorspannkraft, en: a lower preload}
        key: if_clamped
        hint: {de: Die Vorspannkraft belastet die Schraube und hat zugleich eine Aufgabe., en: The preload stresses the bolt and also has a job to do.}
      - label: {de: Schrauben mit höherem Elastizitätsmodul, en: bolts with a higher modulus of elasticity}
        key: useless
        hint: {de: Unterscheiden Sie Steifigkeit und Festigkeit., en: Tell stiffness from strength.}
    explanation:
      de: Es hilft, was die Spannung senkt oder ihre Grenze hebt. Die Vorspannkraft darf nur sinken, solange die Verbindung geklemmt bleibt.
      en: Whatever lowers the stress or raises its limit helps. The preload may fall only as long as the joint stays clamped.
  reasons:
    kind: table
    points: 2.5
    label:
      de: "Begründen Sie Ihr Urteil: Worauf wirkt die Änderung?"
      en: "Justify your verdict: what does the change act on?"
    columns:
      force: {de: auf die Schraubenkraft, en: the bolt force}
      area: {de: auf den tragenden Querschnitt, en: the load-bearing section}
      limit: {de: auf die Streckgrenze, en: the yield strength}
      stretch: {de: nur auf die elastische Verlängerung, en: only the elastic elongation}
    rows:
      - label: {de: längere Schrauben, en: longer bolts}
        key: stretch
        hint: {de: Jeder Querschnitt einer Schraube trägt die ganze Kraft., en: Every section of a bolt carries the whole force.}
      - {label: {de: Schrauben einer höheren Festigkeitsklasse, en: bolts of a higher property class}, key: limit}
      - {label: {de: Schrauben mit größerem Durchmesser, en: bolts of a larger diameter}, key: area}
      - {label: {de: eine kleinere Vorspannkraft, en: a lower preload}, key: force}
      - label: {de: Schrauben mit höherem Elastizitätsmodul, en: bolts with a higher modulus of elasticity}
        key: stretch
        hint: {de: Der Modul ist die Steigung der elastischen Geraden und nicht ihr Ende., en: The modulus is the slope of the elastic line and not its end.}
    explanation:
      de: |
        Eine Schraube fließt, wenn $F_S/A_S$ die Streckgrenze erreicht. Eine höhere Klasse hebt diese Grenze, ein
        größerer Durchmesser senkt die Spannung. Weniger Vorspannkraft senkt $F_S$, aber auch die Klemmkraft, die
        die Verbindung braucht. Länge und Elastizitätsmodul bestimmen nur die elastische Verlängerung.
      en: |
        A bolt yields when $F_S/A_S$ reaches the yield strength. A higher class raises this limit, and a larger
        diameter lowers the stress. Less preload lowers $F_S$, but also the clamp force that the joint needs.
        Length and modulus govern only the elastic elongation.
