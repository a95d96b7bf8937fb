# yaml-language-server: $schema=../metaschema.json
tag: "307"
use: bibliographic/307
definition:
  en: The days and times when the resource is open or the event takes place.
  fr: Jours et heures où la ressource est ouverte ou où l'événement a lieu.
indicator1:
  codes:
    "#": {en: No information provided, fr: Aucune information fournie}
examples:
  - "307 ##$aTuesday to Saturday, 10:00-17:00;$bclosed on public holidays."
  - "307 ##$aDu lundi au vendredi, de 9 h à 16 h 30."
