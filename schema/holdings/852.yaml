# yaml-language-server: $schema=../metaschema.json
tag: "852"
use: bibliographic/852
indicator1:
  codes:
    "7":
      history:
        - {year: 1993, change: new}
examples:
  - fields: "852 0#$aCaOTU$bScience$cStacks$hQK203.Q4$iM37 1935$t2"
    comment:
      en: A second copy, shelved by Library of Congress number.
      fr: Un deuxième exemplaire, rangé selon la classification de la Library of Congress.
  - fields: "852 1#$aCaQMBN$bCollection nationale$kRÉF$h581.9714$iM334f$p32002004417903"
    comment:
      en: A Dewey call number with a prefix, and the barcode.
      fr: Une cote Dewey avec préfixe, et le code à barres.
    lang: fr
  - fields: "852 51$aCaQQLA$bPériodiques$cPrésentoirs$fl1y$lCahiers de l'estuaire$zAnnées antérieures au magasin"
    comment:
      en: A journal shelved by title and then by its numbering. Only the latest year is on the display racks.
      fr: Une revue rangée par titre, puis selon sa numérotation. Seule la dernière année est sur les présentoirs.
    lang: fr
  - fields: "852 40$aCaBVaU$bMedia$jDVD 4471$xCase replaced in 2023"
    comment:
      en: A film shelved by a running number, with a note for staff.
      fr: Un film rangé selon un numéro séquentiel, avec une note destinée au personnel.
  - fields: "852 22$aCaOTU$bHealth Sciences$hW1$iNO731"
    comment:
      en: A medical serial with two numberings, shelved by the second.
      fr: Une publication médicale à double numérotation, rangée selon la seconde.
  - fields: "852 3#$aDLC$bGovernment Documents$hI 19.16:$i1386-J"
    comment:
      en: A United States government publication, shelved by its SuDoc number.
      fr: Une publication du gouvernement des États-Unis, rangée selon son indice SuDoc.
  - fields: "852 7#$aCaQMU$bMathématiques$h517.9$iB68$2udc"
    comment:
      en: A scheme with no indicator value of its own is named in $2.
      fr: Un système qui n'a pas sa propre valeur d'indicateur est nommé en $2.
    lang: fr
  - fields: "852 8#$3Posters$aHarbourside Theatre Archive$cDrawer 12$e40 Wharf Street, Halifax$nnsc"
    comment:
      en: Part of a collection, at a body that has no organization code.
      fr: Une partie d'une collection, dans un organisme qui n'a pas de code.
