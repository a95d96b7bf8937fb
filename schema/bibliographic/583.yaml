# yaml-language-server: $schema=../metaschema.json
tag: "583"
label: {en: Action note, fr: Note sur les mesures prises}
definition:
  en: >-
    Logs something that the institution has done or promised to do with the material, such as appraising,
    repairing, digitizing or retaining it. Each action takes its own field.
  fr: >-
    Consigne une intervention que l'établissement a faite ou promis de faire sur les documents :
    évaluation, restauration, numérisation, conservation à long terme, etc. Chaque intervention a sa zone.
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Action, fr: Mesures prises}
    definition:
      en: >-
        What was or will be done, such as appraised, microfilmed or condition reviewed, preferably in a
        standard term.
      fr: >-
        Ce qui a été ou sera fait, comme une évaluation, un microfilmage ou un examen de l'état, de
        préférence en termes normalisés.
    repeatable: false
  "b":
    label: {en: Action identification, fr: Identification des mesures}
    definition:
      en: A code for this particular action, such as an accession or project number.
      fr: Code propre à cette mesure, comme un numéro d'acquisition ou de projet.
    repeatable: true
  "c":
    label: {en: Time/date of action, fr: Heure/date où les mesures ont été prises}
    definition:
      en: When the action took or will take place, as yyyymmdd, with any time as hhmmss.f on the 24-hour clock.
      fr: >-
        Moment où la mesure a été ou sera prise, sous la forme aaaammjj, avec l'heure s'il y a lieu sous la
        forme hhmmss.f, sur 24 heures.
    repeatable: true
  "d":
    label: {en: Action interval, fr: Période où les mesures ont été prises}
    definition:
      en: A timing that no single date expresses, such as every five years.
      fr: Échéance qu'aucune date précise n'exprime, comme tous les cinq ans.
    repeatable: true
  "e":
    label: {en: Contingency for action, fr: Circonstances de la prise des mesures}
    definition:
      en: An event, rather than a date, that will set off the action.
      fr: Événement, plutôt que date, qui déclenchera l'intervention.
    repeatable: true
  "f":
    use: authorization
    definition:
      en: The law, order, rule or reasoning under which the action is taken, quoted or cited.
      fr: Loi, ordre, règle ou motif en vertu duquel la mesure est prise, reproduit ou cité.
    repeatable: true
  "h":
    use: jurisdiction
    definition:
      en: The person, office or institution that answers for the action; whoever carries it out goes in $k.
      fr: Personne, service ou établissement qui répond de la mesure; celui qui l'exécute va en $k.
  "i":
    label: {en: Method of action, fr: Méthode suivie dans la prise des mesures}
    definition:
      en: The means or technique used, such as shredding or scanning.
      fr: Moyen ou technique employé, comme le déchiquetage ou la numérisation.
    repeatable: true
  "j":
    label: {en: Site of action, fr: Lieu de la prise des mesures}
    definition:
      en: Where the material is treated, shown or consulted.
      fr: Endroit où les documents sont traités, exposés ou consultés.
    repeatable: true
  "k":
    label: {en: Action agent, fr: Responsable de la prise des mesures}
    definition: {en: The person or body that does the work., fr: Personne ou organisme qui exécute le travail.}
    repeatable: true
  "l":
    label: {en: Status, fr: État des documents}
    definition:
      en: >-
        The state of the material, whether or not the action brought it about: its physical condition, its
        insured value, how far it is described, or what became of an original after reformatting.
      fr: >-
        Situation des documents, qu'elle résulte ou non de l'intervention : état matériel, valeur assurée,
        avancement de la description ou sort d'un original après un transfert de support.
    repeatable: true
  "n":
    use: extent
    definition:
      en: How many units the action concerns; the unit goes in $o.
      fr: Nombre d'unités visées par la mesure; l'unité va en $o.
  "o":
    use: type-of-unit
    definition:
      en: What the number in the preceding $n counts, such as boxes or metres.
      fr: Ce que compte le nombre de la sous-zone $n qui précède, comme des boîtes ou des mètres.
  "u": {use: uri}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "2":
    use: source-of-term
    definition:
      en: The code of the vocabulary of actions used. Terms from different vocabularies go in separate fields.
      fr: >-
        Code du vocabulaire de mesures employé. Des termes de vocabulaires différents vont dans des zones
        distinctes.
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - no-final-period
  - label: {en: Past actions, fr: Mesures passées}
    definition:
      en: >-
        Each institution decides whether to keep the note of a completed action. What a deleted note said
        may be kept in $x or $z of a remaining 583.
      fr: >-
        Chaque établissement décide s'il garde la note d'une mesure accomplie. La teneur d'une note
        supprimée peut être reprise en $x ou en $z d'une zone 583 restante.
  - label: {en: Links, fr: Liaisons}
    definition:
      en: >-
        To tie the action to particular pieces, give the same $8 as in 863-865 or, with textual holdings,
        name in $3 the part as 866-868 has it.
      fr: >-
        Pour rattacher la mesure à des unités précises, on donne la même sous-zone $8 qu'en 863-865 ou, si
        le fonds est textuel, on désigne la partie en $3 comme en 866-868.
  - label: {en: Embedded holdings, fr: Fonds intégrés}
    definition:
      en: Embedding holdings in the bibliographic record calls for no extra 583.
      fr: L'intégration du fonds à la notice bibliographique ne demande aucune zone 583 supplémentaire.
examples:
  - "583 1#$adigitized$c20240612$2pda$5CaOTU"
  - "583 0#$aRestauration$c20230904$ireprise de la couture$kAtelier de reliure"
