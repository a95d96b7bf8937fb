# yaml-language-server: $schema=../metaschema.json
tag: "307"
use: bibliographic/307
definition:
  en: >-
    The days and times when the resource is open, meets, takes place or can be hired, with other facts on how
    it runs.
  fr: >-
    Jours et heures où la ressource est ouverte, se réunit, a lieu ou offre ses services, avec d'autres faits
    sur son fonctionnement.
indicator1:
  codes:
    "#":
      label: {en: No information provided, fr: Aucune information fournie}
      definition:
        en: A catalogue may show "Hours:" before the note.
        fr: "Le catalogue peut afficher « Heures : » devant la note."
subfields:
  "a":
    definition:
      en: >-
        The days and times of opening, of meetings or of the event, or when the person is available. Hours
        for one address go in 270 $r.
      fr: >-
        Jours et heures d'ouverture, de réunion ou de l'événement, ou disponibilités de la personne. Les
        heures propres à une adresse vont en 270 $r.
  "b":
    definition:
      en: Other facts on how the service runs, such as the size of its staff or whether it has an interpreter.
      fr: Autres faits sur le fonctionnement du service, comme l'effectif ou la présence d'un interprète.
conventions:
  - without: [label-from-first-indicator]
  - label-for-blank-indicator
examples:
  - "307 ##$aTuesday to Saturday, 10:00-17:00;$bclosed on public holidays."
  - "307 ##$aDu lundi au vendredi, de 9 h à 16 h 30."
