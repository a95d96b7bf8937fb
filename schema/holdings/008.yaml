# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-length data elements - General information
  fr: Éléments de données de longueur fixe - Renseignements généraux
definition:
  en: >-
    Thirty-two coded positions that say whether and how the title is received, how long it is kept, how
    complete the run is, and whether the library will lend or copy it.
  fr: >-
    Trente-deux positions codées qui disent si le titre est reçu et comment, combien de temps il est
    conservé, dans quelle mesure le fonds est complet, et si la bibliothèque le prête ou le reproduit.
control: true
repeatable: false
length: 32
positions:
  "00-05":
    use: date-entered-on-file
    definition:
      en: >-
        The day the holdings were first entered, as yymmdd, usually supplied by the system; the day is 00 if only
        the year and month are known. It never changes; updates are dated in positions 26-31.
      fr: >-
        Jour de la première saisie du fonds, sous la forme aammjj, en général fourni par le système; le jour s'écrit
        00 si l'on ne connaît que l'année et le mois. Cette date ne change jamais; les mises à jour sont datées aux
        positions 26-31.
    pattern: "[0-9]{2}((0[1-9]|1[0-2])[0-2][0-9]|(0[13-9]|1[0-2])30|(0[13578]|1[02])31)"
    form:
      en: a date, yymmdd, with 00 for a day that is not given
      fr: une date, aammjj, avec 00 si le jour n'est pas donné
  "06":
    label: {en: "Receipt, acquisition, or access status", fr: "Statut de réception, d'acquisition ou d'accès"}
    definition:
      en: >-
        Whether the library is getting new parts of the title, has it on order, or reaches it through someone
        else.
      fr: Indique si la bibliothèque reçoit les nouvelles parties du titre, l'a commandé ou y accède par un tiers.
    codes:
      "0": {use: unknown}
      "1": {en: Other receipt or acquisition status, fr: Autre statut de réception ou d'acquisition}
      "2":
        label: {en: Received and complete or ceased, fr: Reçu et complété ou interrompu}
        definition:
          en: Nothing more will be published. Also for a single-part item that has been received.
          fr: Plus rien ne paraîtra. Vaut aussi pour un document en une partie qui a été reçu.
      "3":
        label: {en: On order, fr: Commandé}
        definition:
          en: >-
            Ordered, but nothing has arrived or become accessible yet. Back issues acquired separately do not
            count.
          fr: >-
            La commande est passée, mais rien n'est encore reçu ni accessible. Les anciens numéros acquis à
            part ne comptent pas.
      "4":
        label: {en: Currently received, fr: Reçu actuellement}
        definition:
          en: New issues or updates arrive routinely.
          fr: Les nouvelles livraisons ou les mises à jour arrivent couramment.
      "5":
        label: {en: Not currently received, fr: N'est pas reçu actuellement}
        definition:
          en: The library has some parts, but gets no new ones and does not plan to.
          fr: La bibliothèque a des parties, mais n'en reçoit plus et ne prévoit pas en recevoir.
      "6":
        label: {en: External access, fr: Accès externe}
        definition:
          en: Online content on someone else's platform, such as the publisher's.
          fr: Contenu en ligne sur la plateforme d'un tiers, comme celle de l'éditeur.
        history:
          - {year: 2019, change: new}
      "|": {use: fill}
    history:
      - year: 2019
        change: renamed
        was:
          label:
            en: Receipt or acquisition status
            fr: Statut de réception ou d'acquisition
            machine_translated: true
  "07":
    label: {en: Method of acquisition, fr: Méthode d'acquisition}
    definition:
      en: >-
        How the library gets or got the item, such as by purchase, gift, deposit or exchange. Whether it is
        still being received is in position 06.
      fr: >-
        Façon dont la bibliothèque obtient ou a obtenu le document, par exemple par achat, don, dépôt ou
        échange. La position 06 dit si elle le reçoit encore.
    codes:
      "c":
        label: {en: Cooperative or consortial purchase, fr: Achat en commun}
        definition:
          en: Bought jointly with others, the library paying a share.
          fr: Acheté avec d'autres, la bibliothèque payant sa part.
        history:
          - {year: 2002, change: new}
      "d":
        label: {en: Deposit, fr: Dépôt}
        definition:
          en: Any deposit program. Use l if legal deposit is to be told apart.
          fr: Tout programme de dépôt. Employer l si l'on veut distinguer le dépôt légal.
      "e": {en: Exchange, fr: Échange}
      "f": {en: Free, fr: Gratuit}
      "g": {en: Gift, fr: Don}
      "l":
        label: {en: Legal deposit, fr: Dépôt légal}
        definition:
          en: Deposited because the law requires it. Code d will do where kinds of deposit are not told apart.
          fr: Déposé parce que la loi l'exige. Le code d suffit si l'on ne distingue pas les genres de dépôt.
        history:
          - {year: 2009, change: new}
      "m":
        label: {en: Membership, fr: Affiliation}
        definition:
          en: Comes with membership in an organization.
          fr: Obtenu en tant que membre d'un organisme.
        history:
          - {year: 2002, change: new}
      "n":
        label: {en: Non-library purchase, fr: Achat effectué par un organisme externe}
        definition:
          en: Another agency bought it for the library, which paid nothing.
          fr: Un autre organisme l'a acheté pour la bibliothèque, qui n'a rien payé.
        history:
          - {year: 2002, change: new}
      "p": {en: Purchase, fr: Achat}
      "q":
        label: {en: Lease, fr: Abonnement}
        history:
          - {year: 2015, change: new}
      "u": {en: Unknown, fr: Inconnue}
      "z": {en: Other method of acquisition, fr: Autre méthode d'acquisition}
      "|": {use: fill}
  "08-11":
    label: {en: Expected acquisition end date, fr: Date prévue pour la fin des acquisitions}
    definition:
      en: >-
        When receipt is to stop, as yymm: the date a cancellation takes effect, or that of the last part
        expected. 852 $z may name that part.
      fr: >-
        Moment où la réception doit cesser, sous la forme aamm : la date d'effet d'une annulation, ou celle de
        la dernière partie attendue. La sous-zone 852 $z peut nommer cette partie.
    codes:
      "####":
        label:
          en: No intent to cancel or not applicable
          fr: Aucune annulation prévue ou sans objet
          machine_translated: true
        definition:
          en: The library does not plan to cancel, or the title has ended or is not a serial.
          fr: >-
            La bibliothèque ne prévoit pas d'annulation, ou bien le titre a cessé de paraître ou n'est pas une
            publication en série.
      "uuuu":
        label:
          en: Intent to cancel; effective date not known
          fr: Annulation anticipée, date d'annulation inconnue
        definition:
          en: Stands in for the date when a cancellation is planned but not yet scheduled.
          fr: Tient lieu de date quand l'annulation est décidée, mais que son échéance n'est pas fixée.
      "||||": {use: fill}
    also: "[0-9]{2}(0[0-9]|1[0-2])"
    form: {en: "a date, yymm", fr: "une date, aamm"}
    history:
      - year: 2002
        change: renamed
        was: {label: {en: Intent to cancel date, fr: Date d'annulation anticipée, machine_translated: true}}
  "12":
    label: {en: General retention policy, fr: Politique générale de conservation, machine_translated: true}
    definition:
      en: Whether the library keeps the item, and until when.
      fr: Indique si la bibliothèque conserve le document, et jusqu'à quand.
    codes:
      "#":
        label: {en: Permanently retained, fr: Conservé en permanence, machine_translated: true}
        history:
          - {change: obsolete}
      "0": {en: Unknown, fr: Inconnue}
      "1":
        en: Other general retention policy
        fr: Autre politique générale de conservation
        machine_translated: true
      "2":
        en: Retained except as replaced by updates
        fr: Conservé sauf si remplacé par des mises à jour
        machine_translated: true
      "3": {en: Sample issue retained, fr: Livraison spécimen conservée, machine_translated: true}
      "4":
        en: Retained until replaced by microform
        fr: Conservé jusqu'au remplacement par une microforme
        machine_translated: true
      "5":
        en: Retained until replaced by cumulation, replacement volume, or revision
        fr: Conservé jusqu'au remplacement par une refonte, un volume de remplacement ou une révision
        machine_translated: true
      "6":
        label:
          en: Retained for a limited period
          fr: Conservé pour une période limitée
          machine_translated: true
        definition:
          en: >-
            Parts are kept for a time, or only some parts are kept. Positions 13-15 may say which, and
            position 16 is 0.
          fr: >-
            Les parties sont gardées un certain temps, ou seules certaines le sont. Les positions 13-15
            peuvent le préciser, et la position 16 vaut 0.
      "7": {en: Not retained, fr: Non conservé, machine_translated: true}
      "8":
        label: {en: Permanently retained, fr: Conservé en permanence, machine_translated: true}
        definition:
          en: Everything is kept. This is the usual code for items that are not serials.
          fr: Tout est conservé. C'est le code habituel des documents qui ne sont pas des publications en série.
      "|": {use: fill}
  "13-15":
    label:
      en: Specific retention policy
      fr: Politique particulière de conservation
      machine_translated: true
    definition:
      en: >-
        What is kept when position 12 is 6, as a type, a number and a unit: l3y is the latest three years.
        Otherwise three blanks.
      fr: >-
        Ce qui est conservé quand la position 12 vaut 6, par un type, un nombre et une unité : l3y désigne les
        trois dernières années. Sinon, trois blancs.
    table:
      "###":
        en: No specific retention policy
        fr: Aucune politique particulière de conservation
        machine_translated: true
  "13":
    label: {en: Policy type, fr: Type de politique, machine_translated: true}
    definition:
      en: Whether the count of what is kept includes the current unit.
      fr: Indique si le compte de ce qui est conservé inclut l'unité en cours.
    codes:
      "#":
        en: No specific retention policy
        fr: Aucune politique particulière de conservation
        machine_translated: true
      "l":
        label: {en: Latest, fr: Unités les plus récentes, machine_translated: true}
        definition:
          en: The newest units, including the current one.
          fr: Les unités les plus récentes, y compris celle en cours.
      "p":
        label: {en: Previous, fr: Unités précédentes, machine_translated: true}
        definition:
          en: The units just before the current one, which is not counted.
          fr: Les unités qui précèdent celle en cours, laquelle n'est pas comptée.
      "|": {use: fill}
  "14":
    label: {en: Number of units, fr: Nombre d'unités, machine_translated: true}
    definition:
      en: How many units are kept, from 1 to 9. A larger number can go in a note, $x or $z of 852 or 863-868.
      fr: >-
        Nombre d'unités conservées, de 1 à 9. Un nombre plus grand peut aller en note, en $x ou $z de 852 ou
        de 863-868.
    codes:
      "#": {use: no-information-provided}
      "1-9": {en: Number of units, fr: Nombre d'unités, machine_translated: true}
      "|": {use: fill}
  "15":
    label: {en: Unit type, fr: Type d'unité, machine_translated: true}
    definition:
      en: "What position 14 counts: a period of time or a kind of part."
      fr: "Ce que compte la position 14 : une durée ou un genre de partie."
    codes:
      "#":
        en: No specific retention policy
        fr: Aucune politique particulière de conservation
        machine_translated: true
      "e": {en: Edition(s), fr: Édition(s), machine_translated: true}
      "i": {en: Issue(s), fr: Livraison(s), machine_translated: true}
      "m": {en: Month(s), fr: Mois, machine_translated: true}
      "s": {en: Supplement(s), fr: Supplément(s), machine_translated: true}
      "w": {en: Week(s), fr: Semaine(s), machine_translated: true}
      "y": {en: Year(s), fr: Année(s), machine_translated: true}
      "|": {use: fill}
  "16":
    use: completeness
    definition:
      en: >-
        Roughly how much of a serial or multipart item the library has. The percentages are a guide, and a
        library may set its own.
      fr: >-
        Part approximative d'une publication en série ou d'un document en plusieurs parties que détient la
        bibliothèque. Les pourcentages sont indicatifs, et elle peut fixer les siens.
    codes:
      "0":
        use: other
        definition:
          en: Parts are kept only for a time (position 12 is 6), or no estimate was made.
          fr: Les parties ne sont gardées qu'un temps (la position 12 vaut 6), ou aucune estimation n'a été faite.
      "1":
        label: {en: Complete, fr: Complet, machine_translated: true}
        definition: {en: About 95% or more., fr: Environ 95 % ou plus.}
      "2":
        label: {en: Incomplete, fr: Incomplet}
        definition: {en: About 50% to 94%., fr: De 50 % à 94 % environ.}
      "3":
        label: {en: Scattered, fr: Épars, machine_translated: true}
        definition: {en: Less than 50%., fr: Moins de 50 %.}
      "4":
        use: not-applicable
        definition:
          en: "The item is in a single part: Leader/06 is x."
          fr: "Le document est en une seule partie : la position 06 du guide vaut x."
      "|": {use: fill}
  "17-19":
    label: {en: Number of copies reported, fr: Nombre d'exemplaires signalés, machine_translated: true}
    definition:
      en: How many copies this record covers, as three digits with leading zeros.
      fr: Nombre d'exemplaires que vise la notice, en trois chiffres complétés par des zéros à gauche.
    pattern: '[0-9]{3}|\|{3}'
    form: {en: "three digits, or |||", fr: "trois chiffres, ou |||"}
  "20":
    label: {en: Lending policy, fr: Politique de prêt, machine_translated: true}
    definition:
      en: Whether the library lends the item to outside borrowers. Details can go in 845.
      fr: Indique si la bibliothèque prête le document à l'extérieur. Les précisions peuvent aller en 845.
    codes:
      "a":
        label: {en: Will lend, fr: Prêt autorisé, machine_translated: true}
        definition:
          en: Within the limits of the library's general lending policy.
          fr: Dans les limites de la politique générale de prêt de la bibliothèque.
      "b": {en: Will not lend, fr: Prêt non autorisé, machine_translated: true}
      "c":
        label:
          en: Will lend hard copy only
          fr: Prêt de l'exemplaire papier seulement
          machine_translated: true
        history:
          - {year: 2002, change: new}
      "l":
        label: {en: Limited lending policy, fr: Politique de prêt restreint, machine_translated: true}
        definition:
          en: Lent only on conditions, which 845 may state.
          fr: Prêté seulement à certaines conditions, que la zone 845 peut énoncer.
        history:
          - {year: 2002, change: new}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}
  "21":
    label: {en: Reproduction policy, fr: Politique de reproduction, machine_translated: true}
    definition:
      en: Whether the library will make a copy of the item. Details can go in 845.
      fr: Indique si la bibliothèque accepte de reproduire le document. Les précisions peuvent aller en 845.
    codes:
      "a":
        label: {en: Will reproduce, fr: Reproduction autorisée, machine_translated: true}
        definition:
          en: Within the limits of the library's general policy on copying.
          fr: Dans les limites de la politique générale de reproduction de la bibliothèque.
      "b": {en: Will not reproduce, fr: Reproduction non autorisée, machine_translated: true}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}
  "22-24":
    use: language
    definition:
      en: >-
        The MARC code for the language in which to display the coded months, seasons and ordinal numbers of
        863-865. It need not be the language of the item.
      fr: >-
        Code MARC de la langue dans laquelle afficher les mois, saisons et nombres ordinaux codés en 863-865.
        Ce n'est pas forcément la langue du document.
    codes:
      "###":
        definition:
          en: The holdings have no coded dates or ordinal numbers to display.
          fr: Le fonds n'a aucune date codée ni aucun nombre ordinal à afficher.
  "25":
    label:
      en: Separate or composite copy report
      fr: Rapport distinct ou collectif sur les exemplaires
      machine_translated: true
    definition:
      en: Whether the record gives the holdings of one copy, or merges those of several.
      fr: Indique si la notice donne le fonds d'un seul exemplaire ou fusionne ceux de plusieurs.
    codes:
      "0":
        label: {en: Separate copy report, fr: Rapport distinct par exemplaire, machine_translated: true}
        definition: {en: Each copy has a report of its own., fr: Chaque exemplaire a son propre rapport.}
      "1":
        label: {en: Composite copy report, fr: Rapport collectif sur les exemplaires, machine_translated: true}
        definition:
          en: One statement covers two or more copies, counted in positions 17-19.
          fr: Un seul état couvre deux exemplaires ou plus, comptés aux positions 17-19.
      "|": {use: fill}
  "26-31":
    label: {en: Date of report, fr: Date du rapport, machine_translated: true}
    definition:
      en: >-
        When the holdings information was last brought up to date, as yymmdd. Put 00 for a day that is not
        given, and six zeros if the date is unknown.
      fr: >-
        Date de la dernière mise à jour des données sur le fonds, sous la forme aammjj. Mettre 00 si le jour
        n'est pas donné, et six zéros si la date est inconnue.
    pattern: '[0-9]{2}(0[0-9]|1[0-2])([0-2][0-9]|3[01])|\|{6}'
    form:
      en: a date, yymmdd, with zeros for what is unknown
      fr: une date, aammjj, avec des zéros pour ce qui est inconnu
  "40": {use: fill-character-usage}
rules:
  - when: {position: {008/12: "6"}}
    check: {of: 008/16, values: ["0", "|"]}
    severity: notice
    note:
      en: Completeness is not estimated for what is kept for a limited time (008/12 6). Use 0.
      fr: On n'estime pas l'intégralité de ce qui est conservé pour un temps limité (008/12 à 6). Employez 0.
conventions:
  - codes-in-lowercase
  - every-position-filled
  - label: {en: System generation, fr: Génération par le système, machine_translated: true}
    definition:
      en: The system usually supplies the dates in positions 00-05 and 26-31.
      fr: Le système fournit en général les dates des positions 00-05 et 26-31.
  - label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: When holdings are embedded in the bibliographic record, these 32 characters may go in 841 $b.
      fr: Quand le fonds est intégré à la notice bibliographique, ces 32 caractères peuvent aller en 841 $b.
examples:
  - fields: "008 2403154p####8###1001aaeng0240315"
    comment:
      en: A purchased serial, currently received, complete and kept permanently; it may be lent and copied.
      fr: >-
        Publication en série achetée, reçue couramment, complète et conservée en permanence; prêt et
        reproduction permis.
  - fields: "008 2311024g####6l2y0001bafre0240108"
    comment:
      en: A gift of which only the latest two years are kept, so completeness is 0. It is not lent.
      fr: Don dont seules les deux dernières années sont conservées, d'où l'intégralité 0. Il n'est pas prêté.
    lang: fr
  - fields: "008 2506092p####8###4001aa###0250609"
    comment:
      en: "A book in one volume: received, with completeness not applicable and no dates to display."
      fr: "Livre en un volume : reçu, intégralité sans objet, aucune date à afficher."
  - fields: "008 1909124p26128###2002lbfre1260203"
    comment:
      en: Two incomplete copies reported together, with a cancellation due in December 2026.
      fr: Deux exemplaires incomplets signalés ensemble, avec une annulation prévue en décembre 2026.
    lang: fr
