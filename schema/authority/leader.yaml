# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Position 06 is always z;
    position 05 says whether the record is new, changed or deleted, and why it was deleted.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06
    vaut toujours z; la position 05 dit si la notice est nouvelle, modifiée ou supprimée, et pourquoi elle
    l'a été.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/authority/adleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05":
    use: record-status
    codes:
      "a":
        definition:
          en: Leader/17 has gone from o (incomplete) to n (complete).
          fr: La position 17 du guide est passée de o (incomplète) à n (complète).
      "d":
        definition:
          en: >-
            For a deletion that is neither s nor x, or where those codes are not used. A 682 may give the
            reason, and bibliographic records may have to be changed by hand.
          fr: >-
            Pour une suppression qui ne relève ni de s ni de x, ou si ces codes ne sont pas utilisés. Une zone
            682 peut en donner la raison, et il faut parfois corriger à la main les notices bibliographiques.
        history:
          - year: 1983
            change: redefined
            was:
              label:
                en: Record deleted because heading is replaced by another heading
                fr: Notice supprimée parce que la vedette est remplacée par une autre vedette
                machine_translated: true
            scope: usmarc
          - {year: 1997, change: redefined, scope: can-marc}
      "o":
        label: {en: Obsolete, fr: Périmée}
        definition:
          en: The content is out of date, but the record stays in the file.
          fr: Le contenu n'est plus valable, mais la notice reste dans le fichier.
        history:
          - {year: 2002, change: new}
      "s":
        label:
          en: Deleted; heading split into two or more headings
          fr: Supprimée; vedette divisée en deux ou en plusieurs vedettes
        definition:
          en: >-
            Each new heading has its own record, with the old heading in a 4XX. Someone must choose among them
            for each bibliographic record.
          fr: >-
            Chaque nouvelle vedette a sa notice, où l'ancienne figure en 4XX. Il faut choisir entre elles pour
            chaque notice bibliographique.
      "x":
        label:
          en: Deleted; heading replaced by another heading
          fr: Supprimée; vedette remplacée par une autre vedette
        definition:
          en: A single new record has the old heading in a 4XX, so a system can make the replacement unaided.
          fr: >-
            Une seule nouvelle notice porte l'ancienne vedette en 4XX; un système peut donc faire seul le
            remplacement.
        history:
          - year: 1983
            change: redefined
            was:
              label:
                en: Record deleted for reason not covered by other codes
                fr: Notice supprimée pour une raison non prévue par les autres codes
                machine_translated: true
            scope: usmarc
          - year: 1997
            change: redefined
            was:
              label:
                en: Record deleted (explanation may be present in field 682)
                fr: Notice supprimée (une explication peut figurer dans la zone 682)
                machine_translated: true
            scope: can-marc
  "06":
    label: {en: Type of record, fr: Type de notice}
    definition:
      en: Always z, which marks an authority record. 008/09 says which kind.
      fr: Toujours z, qui désigne une notice d'autorité. La position 008/09 en précise le genre.
    codes:
      "z": {en: Authority data, fr: Données d'autorité}
  "07-08": {use: undefined-character-positions}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    definition:
      en: >-
        Whether the record has all the information that it needs. That a change is under study is shown in
        008/31 instead.
      fr: >-
        Indique si la notice contient tous les renseignements nécessaires. Une modification à l'étude se
        signale plutôt en 008/31.
    codes:
      "0":
        label: {en: Full level, fr: Niveau complet}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1":
        label: {en: RECON record, fr: Notice RECON, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "3":
        label: {en: Incomplete record, fr: Notice incomplète, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "n":
        label: {en: Complete authority record, fr: Notice d'autorité complète}
        definition:
          en: Its content and coding meet the requirements for a national-level record.
          fr: Son contenu et son codage répondent aux exigences d'une notice de niveau national.
      "o":
        label: {en: Incomplete authority record, fr: Notice d'autorité incomplète}
        definition:
          en: >-
            Some information is still to be added, whether or not the record already meets national-level
            requirements.
          fr: >-
            Il reste des renseignements à ajouter, que la notice réponde déjà ou non aux exigences du niveau
            national.
  "18":
    label: {en: Punctuation policy, fr: Politique de ponctuation}
    definition:
      en: >-
        Whether headings and tracings have punctuation at the ends of their subfields and fields. Marks inside
        a subfield do not count.
      fr: >-
        Indique si les vedettes et les rappels ont une ponctuation en fin de sous-zone et de zone. Les signes
        à l'intérieur d'une sous-zone ne comptent pas.
    codes:
      "#":
        use: no-information-provided
        history:
          - {year: 2016, change: new}
      "c":
        label: {en: Punctuation omitted, fr: Ponctuation omise}
        history:
          - {year: 2016, change: new}
      "i":
        label: {en: Punctuation included, fr: Ponctuation incluse}
        history:
          - {year: 2016, change: new}
      "u":
        label: {en: Unknown, fr: Inconnue}
        history:
          - {year: 2016, change: new}
    history:
      - {year: 2016, change: new}
  "19": {use: undefined, codes: {without: ["|"]}, formerly: []}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
rules:
  - {use: higher-level-is-complete}
conventions: [codes-in-lowercase, leader-from-system]
examples:
  - fields: "LDR 00000nz##a2200000n##4500"
    comment: {en: "A new, complete record.", fr: Nouvelle notice complète.}
  - fields: "LDR 00742cz##a2200205ni#4500"
    comment:
      en: A corrected record whose headings include their punctuation.
      fr: Notice corrigée dont les vedettes comprennent leur ponctuation.
  - fields: ["LDR 00000nz##a2200000oc#4500", "110 2#$aCercle des fermières de l'Anse"]
    comment: {en: "An incomplete record, with punctuation omitted.", fr: "Notice incomplète, sans ponctuation."}
    lang: fr
  - fields: ["LDR 00000xz##a2200000n##4500", "150 ##$aAutos-neige"]
    comment:
      en: A deleted record whose heading has one replacement.
      fr: Notice supprimée dont la vedette a une seule remplaçante.
    lang: fr
