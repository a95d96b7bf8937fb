# yaml-language-server: $schema=../metaschema.json
tag: "246"
label: {en: Varying form of title, fr: Variante du titre}
definition:
  en: >-
    Another title by which someone might look for the resource: one on the cover or spine, a parallel title, part of
    the title, or a different spelling. Initial articles are normally dropped, as there is no nonfiling indicator;
    titles of other works inside it go in 740 or another 7XX.
  fr: >-
    Autre titre sous lequel on pourrait chercher la ressource : titre de la couverture ou du dos, titre parallèle,
    partie du titre ou autre graphie. L'article initial est d'ordinaire omis, faute d'indicateur de classement; les
    titres des autres œuvres contenues vont en 740 ou dans une autre zone 7XX.
repeatable: true
indicator1:
  label:
    en: Note/added entry controller
    fr: Contrôle de la note ou de la vedette secondaire
    machine_translated: true
  definition:
    en: "Two choices in one: whether the field is shown as a note, and whether it is indexed."
    fr: "Deux choix en un : afficher ou non la zone en note, et l'indexer ou non."
  codes:
    "0": {en: "Note, no added entry", fr: "Note, pas de vedette secondaire"}
    "1": {en: "Note, added entry", fr: "Note, vedette secondaire"}
    "2": {en: "No note, no added entry", fr: "Pas de note, pas de vedette secondaire"}
    "3": {en: "No note, added entry", fr: "Pas de note, vedette secondaire"}
indicator2:
  label: {en: Type of title, fr: Type de titre, machine_translated: true}
  definition:
    en: >-
      Says what kind of variant this is, or where it appears. When the field is shown as a note, values 2 to 8
      supply its label.
    fr: >-
      Précise de quel genre de variante il s'agit, ou l'endroit où elle figure. Quand la zone s'affiche en
      note, les valeurs 2 à 8 en fournissent le libellé.
  codes:
    "#":
      label: {en: No type specified, fr: Aucun type précisé, machine_translated: true}
      definition:
        en: For a variant that no other value fits, such as a number spelled out, or one whose label is given in $i.
        fr: >-
          Pour une variante à laquelle aucune autre valeur ne convient, comme un nombre écrit en lettres, ou
          dont le libellé est donné en $i.
    "0":
      label: {en: Portion of title, fr: Partie du titre}
      definition:
        en: >-
          A piece of 245 that someone might search alone, such as a section title, an alternative title or an
          initialism in $b. It makes no note.
        fr: >-
          Élément de la zone 245 qu'on pourrait chercher seul, comme un titre de section, un titre alternatif
          ou un sigle en $b. Il ne produit pas de note.
    "1":
      label: {en: Parallel title, fr: Titre parallèle}
      definition:
        en: The title in another language, already given in 245 $b. Each takes its own field, and makes no note.
        fr: Titre dans une autre langue, déjà donné en 245 $b. Chacun a sa zone et ne produit pas de note.
    "2":
      label: {en: Distinctive title, fr: Titre distinctif, machine_translated: true}
      definition:
        en: >-
          The special title of one issue, such as the theme of a yearbook, by which that issue may be known.
          It always has a $f to say which issue.
        fr: >-
          Titre particulier d'une livraison, comme le thème d'un annuaire, sous lequel elle peut être connue.
          Une sous-zone $f précise toujours la livraison.
    "3":
      label: {en: Other title, fr: Autre titre}
      definition:
        en: >-
          A title on the item that no other value names, such as a half title or one in the masthead or
          colophon. To say where it appears, use a blank and $i instead.
        fr: >-
          Titre présent sur le document et qu'aucune autre valeur ne désigne, comme un faux titre ou celui du
          bloc-générique ou du colophon. Pour dire où il figure, on emploie plutôt un blanc et $i.
    "4":
      label: {en: Cover title, fr: Titre de la couverture}
      definition:
        en: >-
          The title on the publisher's own cover or binding. It is not used when the title in 245 was itself
          taken from the cover.
        fr: >-
          Titre de la couverture ou de la reliure d'éditeur. Ne s'emploie pas si le titre de la zone 245 vient
          lui-même de la couverture.
    "5":
      label: {en: Added title page title, fr: Titre de la page de titre additionnelle}
      definition:
        en: >-
          The title, often in another language, on a second title page: next to the main one, or upside down
          at the back.
        fr: >-
          Titre, souvent dans une autre langue, d'une seconde page de titre, voisine de la principale ou
          placée tête-bêche à la fin.
    "6":
      label: {en: Caption title, fr: Titre de départ}
      definition: {en: The title above the opening of the text., fr: Titre placé au-dessus du début du texte.}
    "7":
      label: {en: Running title, fr: Titre courant}
      definition:
        en: The title repeated at the head or foot of the pages.
        fr: Titre répété en haut ou en bas des pages.
    "8":
      label: {en: Spine title, fr: Titre au dos}
      definition:
        en: The title that the publisher put on the spine, not one added by a library's binder.
        fr: Titre que l'éditeur a mis au dos, et non celui qu'a ajouté le relieur d'une bibliothèque.
subfields:
  "a": {use: title-proper-short-title}
  "b": {use: remainder-of-title}
  "c":
    use: remainder-of-title-page-transcription
    history:
      - {year: 1991, change: obsolete, scope: can-marc}
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, successor: "$p", scope: serials, repair: part-of-serial}
  "f":
    use: date-or-sequential-designation
    definition:
      en: The issues or dates that bore this title. It is not used with a portion of the title or a parallel title.
      fr: >-
        Livraisons ou dates qui ont porté ce titre. Ne s'emploie ni avec une partie du titre ni avec un titre
        parallèle.
  "g":
    use: miscellaneous-information
    definition:
      en: A remark that fits no other subfield, in parentheses, such as (varies slightly).
      fr: Remarque qui ne va dans aucune autre sous-zone, entre parenthèses, comme (varie légèrement).
  "h": {use: medium}
  "i":
    use: display-text
    definition:
      en: >-
        Words to show before the title when no value of the second indicator fits; that indicator is then
        blank. They come before $a.
      fr: >-
        Mots à afficher devant le titre quand aucune valeur du second indicateur ne convient; celui-ci reste
        alors en blanc. Ils précèdent $a.
  "n":
    use: part-number-of-work
    definition:
      en: >-
        What puts a part in sequence, such as Volume 2. It is coded here even if 245 could not code it, as in
        a parallel title.
      fr: >-
        Ce qui situe une partie dans une suite, comme Tome 2. On le code ici même si la zone 245 ne le
        permettait pas, comme dans un titre parallèle.
  "p": {use: part-name-of-work}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {unless: {indicator2: "#"}, forbid: ["i"]}
  - {when: {indicator2: ["0", "1"]}, forbid: ["f"]}
  - when: {indicator2: "2"}
    require: "f"
    severity: notice
    note:
      en: >-
        A distinctive title is that of one issue, which $f names. For another kind of title, change the second
        indicator.
      fr: >-
        Un titre distinctif est celui d'une livraison, que désigne $f. Pour un autre genre de titre, changez le second
        indicateur.
  - {use: display-text-comes-first}
conventions:
  - no-final-period
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No mark is added before $f. The parts of the title are punctuated as in 245.
      fr: On n'ajoute aucun signe devant $f. Les éléments du titre se ponctuent comme en 245.
  - variant-title-drops-article
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        When $f gives only an end, one to three spaces usually come before its hyphen. Spaces also stand for
        the missing digits of a date.
      fr: >-
        Quand $f ne donne que la fin, une à trois espaces précèdent d'ordinaire le trait d'union. Des espaces
        tiennent aussi lieu des chiffres manquants d'une date.
  - label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: >-
        Portions of the title (second indicator 0) usually come first, then parallel titles (1), then the rest
        in the order wanted for the notes.
      fr: >-
        Les parties du titre (second indicateur 0) viennent d'ordinaire en premier, puis les titres parallèles
        (1), puis les autres dans l'ordre voulu pour les notes.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        With second indicator 2 to 8, a display may open the note with the name of that value, such as "Cover
        title:"; it is not typed. A blank gives no label, and 0 and 1 give no note.
      fr: >-
        Avec un second indicateur de 2 à 8, l'affichage peut ouvrir la note par le nom de cette valeur, comme
        « Titre de la couverture : »; on ne le saisit pas. Le blanc ne donne aucun libellé, et 0 et 1 ne
        donnent aucune note.
examples:
  - fields: ["246 3#$aFifty prairie gardens", "245 00$a50 prairie gardens."]
    comment:
      en: A number spelled out, indexed but not shown.
      fr: Un nombre écrit en lettres, indexé sans être affiché.
  - fields:
      - "246 30$aMontérégie"
      - "246 31$aSoil atlas of Quebec.$pMontérégie"
      - "245 00$aAtlas des sols du Québec.$pMontérégie =$bSoil atlas of Quebec. Montérégie."
    comment:
      en: A section title, then the parallel title.
      fr: Un titre de section, puis le titre parallèle.
    lang: fr
  - fields: "246 1#$iTitre sur le boîtier :$aÉtang sous la glace"
    comment:
      en: A label of the cataloguer's own; the initial article is dropped.
      fr: Un libellé rédigé par le catalogueur; l'article initial est omis.
    lang: fr
  - fields: ["246 14$aWinter pond guide", "246 18$aPond guide", "246 07$aLife under ice"]
    comment:
      en: Cover and spine titles, shown and indexed; a running title, only shown.
      fr: Titres de la couverture et du dos, affichés et indexés; titre courant, seulement affiché.
  - fields: ["246 12$aRebuilding the harbour$f2019", "246 16$aPort bulletin$f2004-2011"]
    comment:
      en: The theme of one annual report, and a caption title borne for some years.
      fr: Le thème d'un rapport annuel, et un titre de départ porté quelques années.
  - fields: ["246 15$aBeekeeping in cold climates", "246 23$aRucher nordique"]
    comment:
      en: The title of an added title page, and a half title that is neither shown nor indexed.
      fr: Le titre d'une page de titre additionnelle, et un faux titre ni affiché ni indexé.
    lang: fr
history:
  - {year: 1993, change: redefined}
