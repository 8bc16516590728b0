format: 1
id: theory-fatigue-statements
topic: shafts
title: {de: "Festigkeit von Wellen: wahr oder falsch?", en: "Strength of shafts: true or false?"}
text:
  de: Beurteilen Sie die Aussagen zum Tragfähigkeitsnachweis von Stahlwellen nach DIN 743.
  en: Judge these statements on the proof of strength of steel shafts to DIN 743.
minus_points: true
shuffle: true
parts:
  geometric_size_factors:
    kind: true-false
    wordings:
      - claim:
          de: Die Norm kennt zwei geometrische Größeneinflussfaktoren, $K_2$ und $K_3$.
          en: The standard has two geometric size factors, $K_2$ and $K_3$.
        key: true
      - claim:
          de: Die Norm kennt zwei technologische Größeneinflussfaktoren, $K_2$ und $K_3$.
          en: The standard has two technological size factors, $K_2$ and $K_3$.
        key: false
      - claim:
          de: Der Faktor $K_3$ rechnet eine an Proben ermittelte Kerbwirkungszahl auf den Bauteildurchmesser um.
          en: The factor $K_3$ converts a fatigue notch factor found on specimens to the part's diameter.
        key: true
      - claim:
          de: Der Faktor $K_3$ rechnet eine an Proben ermittelte Streckgrenze auf den Bauteildurchmesser um.
          en: The factor $K_3$ converts a yield strength found on specimens to the part's diameter.
        key: false
      - claim:
          de: Neben $K_2$ gibt es keinen weiteren geometrischen Größeneinflussfaktor.
          en: Besides $K_2$ there is no other geometric size factor.
        key: false
      - claim:
          de: Die Faktoren $K_2$ und $K_3$ erfassen nicht denselben Größeneinfluss.
          en: The factors $K_2$ and $K_3$ do not cover the same size effect.
        key: true
    explanation:
      de: >-
        Es gibt zwei geometrische Faktoren: $K_2$ mindert die Biege- und die Torsionswechselfestigkeit, und $K_3$
        überträgt eine Kerbwirkungszahl vom Proben- auf den Bauteildurchmesser. Zugfestigkeit und Streckgrenze
        rechnet dagegen der technologische Faktor $K_1$ um.
      en: >-
        There are two geometric factors: $K_2$ reduces the fatigue strength in bending and torsion, and $K_3$
        carries a fatigue notch factor over from the specimen's diameter to the part's. Tensile and yield strength
        are converted by the technological factor $K_1$ instead.
  technological_size_factor:
    kind: true-false
    wordings:
      - claim:
          de: Der Faktor $K_1$ hat für Zugfestigkeit und Streckgrenze bei jedem Stahl denselben Wert.
          en: The factor $K_1$ has the same value for tensile and yield strength in every steel.
        key: false
      - claim:
          de: Der Faktor $K_1$ kann für Zugfestigkeit und Streckgrenze verschiedene Werte haben.
          en: The factor $K_1$ can have different values for tensile and yield strength.
        key: true
      - claim:
          de: Bei Baustählen gilt für die Streckgrenze nicht derselbe Verlauf von $K_1$ wie für die Zugfestigkeit.
          en: In structural steels, $K_1$ does not follow the same curve for yield strength as for tensile strength.
        key: true
      - claim:
          de: Bei Baustählen hängt $K_1$ nicht davon ab, ob man die Streckgrenze oder die Zugfestigkeit sucht.
          en: In structural steels, $K_1$ does not depend on whether yield or tensile strength is sought.
        key: false
      - claim:
          de: Um $K_1$ zu bestimmen, muss man immer auch die Stahlgruppe kennen.
          en: To find $K_1$, the group of steels must always be known as well.
        key: true
      - claim:
          de: Um $K_1$ zu bestimmen, genügt es meist, die Rautiefe zu kennen.
          en: To find $K_1$, it is usually enough to know the surface roughness.
        key: false
    explanation:
      de: >-
        Für $K_1$ gibt es mehrere Kurven über dem Durchmesser, je nach Stahlgruppe und gesuchtem Kennwert. Bei
        Baustählen etwa sinkt die Streckgrenze schon bei Durchmessern, bei denen die Zugfestigkeit noch unverändert ist.
      en: >-
        There are several curves of $K_1$ over the diameter, by group of steels and by the strength that is sought.
        In structural steels, for one, the yield strength already falls at diameters where the tensile strength is still unchanged.
  roughness:
    kind: true-false
    wordings:
      - claim:
          de: Je rauer die Oberfläche ist, desto geringer ist die Dauerfestigkeit des Bauteils.
          en: The rougher the surface, the lower the part's fatigue strength.
        key: true
      - claim:
          de: Je glatter die Oberfläche ist, desto geringer ist die Dauerfestigkeit des Bauteils.
          en: The smoother the surface, the lower the part's fatigue strength.
        key: false
      - claim:
          de: Eine polierte Welle erträgt größere Spannungsausschläge als eine sonst gleiche geschruppte.
          en: A polished shaft endures larger stress amplitudes than a rough-turned one that is otherwise alike.
        key: true
      - claim:
          de: Eine polierte Welle erträgt dieselben Spannungsausschläge wie eine sonst gleiche geschruppte.
          en: A polished shaft endures the same stress amplitudes as a rough-turned one that is otherwise alike.
        key: false
      - claim:
          de: Dieselbe Rautiefe kostet einen hochfesten Stahl anteilig mehr Dauerfestigkeit als einen weichen.
          en: The same roughness costs a high-strength steel a larger share of its fatigue strength than a mild one.
        key: true
      - claim:
          de: Dieselbe Rautiefe kostet einen weichen Stahl anteilig mehr Dauerfestigkeit als einen hochfesten.
          en: The same roughness costs a mild steel a larger share of its fatigue strength than a high-strength one.
        key: false
    explanation:
      de: >-
        Riefen wirken wie kleine Kerben, an denen Ermüdungsrisse beginnen. Der Rauheitsfaktor $K_F$ sinkt deshalb
        mit der Rautiefe, und zwar umso stärker, je fester und damit kerbempfindlicher der Stahl ist.
      en: >-
        Machining marks act as small notches at which fatigue cracks start. The roughness factor $K_F$ therefore
        falls with the roughness, and the more so the stronger, and thus the more notch-sensitive, the steel is.
  thicker_parts:
    kind: true-false
    wordings:
      - claim:
          de: Der Faktor $K_2$ drückt aus, dass dickere Bauteile eine höhere Biegewechselfestigkeit haben.
          en: The factor $K_2$ expresses that thicker parts have a higher fatigue strength in bending.
        key: false
      - claim:
          de: Der Faktor $K_2$ drückt aus, dass dickere Bauteile eine geringere Biegewechselfestigkeit haben.
          en: The factor $K_2$ expresses that thicker parts have a lower fatigue strength in bending.
        key: true
      - claim:
          de: Bei Biegung ist $K_2$ für eine Welle von 80 mm kleiner als für eine von 20 mm.
          en: In bending, $K_2$ is smaller for a shaft of 80 mm than for one of 20 mm.
        key: true
      - claim:
          de: Bei Biegung ist $K_2$ für eine Welle von 20 mm kleiner als für eine von 80 mm.
          en: In bending, $K_2$ is smaller for a shaft of 20 mm than for one of 80 mm.
        key: false
      - claim:
          de: Bei Zug und Druck hat $K_2$ für jeden Durchmesser den Wert 1.
          en: In tension and compression, $K_2$ is 1 for every diameter.
        key: true
      - claim:
          de: Bei Biegung und Torsion hat $K_2$ für jeden Durchmesser den Wert 1.
          en: In bending and torsion, $K_2$ is 1 for every diameter.
        key: false
    explanation:
      de: >-
        In einer dünnen Probe fällt die Biegespannung nach innen steil ab, und das Innere stützt den Rand. Mit
        dem Durchmesser schwindet diese Hilfe: $K_2$ sinkt bei Biegung und Torsion von 1 auf 0,8. Bei Zug und Druck
        gibt es kein Spannungsgefälle, und $K_2$ bleibt 1.
      en: >-
        In a thin specimen the bending stress falls steeply towards the inside, which supports the surface. That
        help fades as the diameter grows: in bending and torsion $K_2$ falls from 1 to 0.8. In tension and
        compression there is no stress gradient, and $K_2$ stays 1.
  fatigue_proof:
    kind: true-false
    wordings:
      - claim:
          de: Die Sicherheit gegen Dauerbruch ergibt sich vor allem aus den ruhenden Anteilen der Spannungen.
          en: The safety against fatigue follows mainly from the static parts of the stresses.
        key: false
      - claim:
          de: Die Sicherheit gegen Dauerbruch ergibt sich vor allem aus den schwingenden Anteilen der Spannungen.
          en: The safety against fatigue follows mainly from the alternating parts of the stresses.
        key: true
      - claim:
          de: Der Dauerfestigkeitsnachweis vergleicht die vorhandenen mit den ertragbaren Spannungsausschlägen.
          en: The fatigue proof compares the actual stress amplitudes with the endurable ones.
        key: true
      - claim:
          de: Der Dauerfestigkeitsnachweis vergleicht die vorhandenen Mittelspannungen mit der Zugfestigkeit.
          en: The fatigue proof compares the actual mean stresses with the tensile strength.
        key: false
      - claim:
          de: Eine Welle kann auch dann durch Ermüdung brechen, wenn ihre Nennspannung nie die Streckgrenze erreicht.
          en: A shaft can break in fatigue even if its nominal stress never reaches the yield strength.
        key: true
      - claim:
          de: Eine Welle kann auch dann durch Ermüdung brechen, wenn sich ihre Spannungen zeitlich nie ändern.
          en: A shaft can break in fatigue even if its stresses never change over time.
        key: false
    explanation:
      de: >-
        Ermüdung braucht Lastwechsel, dann aber genügen Spannungen weit unter der Streckgrenze. Der Nachweis stellt
        deshalb jedem Spannungsausschlag den ertragbaren Ausschlag gegenüber. Die Mittelspannung geht nur ein, indem sie diesen verändert.
      en: >-
        Fatigue needs load cycles, but then stresses far below the yield strength are enough. The proof therefore
        sets each stress amplitude against the endurable one. The mean stress enters only by changing the latter.
  notch_shape:
    kind: true-false
    wordings:
      - claim:
          de: Für eine geringe Kerbwirkung soll das Verhältnis $r/t$ von Kerbradius zu Kerbtiefe klein sein.
          en: For a low notch effect, the ratio $r/t$ of notch radius to notch depth should be small.
        key: false
      - claim:
          de: Für eine geringe Kerbwirkung soll das Verhältnis $r/t$ von Kerbradius zu Kerbtiefe groß sein.
          en: For a low notch effect, the ratio $r/t$ of notch radius to notch depth should be large.
        key: true
      - claim:
          de: Ein größerer Übergangsradius senkt die Formzahl eines sonst unveränderten Wellenabsatzes.
          en: A larger fillet radius lowers the stress concentration factor of an otherwise unchanged shoulder.
        key: true
      - claim:
          de: Ein kleinerer Übergangsradius senkt die Formzahl eines sonst unveränderten Wellenabsatzes.
          en: A smaller fillet radius lowers the stress concentration factor of an otherwise unchanged shoulder.
        key: false
      - claim:
          de: Bleiben Radius und kleiner Durchmesser gleich, hat der höhere Absatz die größere Formzahl.
          en: With the same radius and small diameter, the higher shoulder has the larger stress concentration factor.
        key: true
      - claim:
          de: Bleiben Radius und kleiner Durchmesser gleich, hat der flachere Absatz die größere Formzahl.
          en: With the same radius and small diameter, the lower shoulder has the larger stress concentration factor.
        key: false
    explanation:
      de: >-
        Je schroffer der Kraftfluss umgelenkt wird, desto höher ist die Spannungsspitze. Ein großer Radius $r$ und
        eine geringe Tiefe $t$ lenken ihn sanft um; günstig ist also ein großes $r/t$.
      en: >-
        The more abruptly the flow of force is deflected, the higher the stress peak. A large radius $r$ and a small
        depth $t$ deflect it gently, so a large $r/t$ is favourable.
  static_proof:
    kind: true-false
    wordings:
      - claim:
          de: Der Nachweis gegen bleibende Verformung wird mit den Maximalspannungen geführt.
          en: The proof against permanent deformation uses the maximum stresses.
        key: true
      - claim:
          de: Der Nachweis gegen bleibende Verformung wird mit den Mittelspannungen geführt.
          en: The proof against permanent deformation uses the mean stresses.
        key: false
      - claim:
          de: Auch ein seltener Anfahrstoß gehört in den statischen Nachweis.
          en: Even a rare starting shock belongs in the static proof.
        key: true
      - claim:
          de: Ein seltener Anfahrstoß darf im statischen Nachweis fehlen.
          en: A rare starting shock may be left out of the static proof.
        key: false
      - claim:
          de: Für die Sicherheit gegen Fließen genügt es nicht, die Mittelspannung zu kennen.
          en: For the safety against yielding, it is not enough to know the mean stress.
        key: true
      - claim:
          de: Für die Sicherheit gegen Fließen kommt es nicht auf den Spannungsausschlag an.
          en: For the safety against yielding, the stress amplitude does not matter.
        key: false
    explanation:
      de: >-
        Eine einzige Überlastung genügt, um die Welle bleibend zu verformen. Maßgebend ist deshalb die größte
        Spannung, die je auftritt: Mittelspannung und Ausschlag zusammen, seltene Stöße eingeschlossen.
      en: >-
        A single overload is enough to deform the shaft for good. What counts is therefore the largest stress that
        ever occurs: mean stress and amplitude together, rare shocks included.
