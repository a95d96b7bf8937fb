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
  "00-05": {use: date-entered-on-file}
  "06":
    label: {en: "Receipt, acquisition, or access status", fr: "Statut de réception, d'acquisition ou d'accès"}
    codes:
      "0": {use: unknown}
      "1": {en: Other receipt or acquisition status, fr: Autre statut de réception ou d'acquisition}
      "2": {en: Received and complete or ceased, fr: Reçu et complété ou interrompu}
      "3": {en: On order, fr: Commandé}
      "4": {en: Currently received, fr: Reçu actuellement}
      "5": {en: Not currently received, fr: N'est pas reçu actuellement}
      "6":
        label: {en: External access, fr: Accès externe}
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
    codes:
      "c":
        label: {en: Cooperative or consortial purchase, fr: Achat en commun}
        history:
          - {year: 2002, change: new}
      "d": {en: Deposit, fr: Dépôt}
      "e": {en: Exchange, fr: Échange}
      "f": {en: Free, fr: Gratuit}
      "g": {en: Gift, fr: Don}
      "l":
        label: {en: Legal deposit, fr: Dépôt légal}
        history:
          - {year: 2009, change: new}
      "m":
        label: {en: Membership, fr: Affiliation}
        history:
          - {year: 2002, change: new}
      "n":
        label: {en: Non-library purchase, fr: Achat effectué par un organisme externe}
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
    codes:
      "####":
        en: No intent to cancel or not applicable
        fr: Aucune annulation anticipée ou sans objet
        machine_translated: true
      "uuuu":
        en: Intent to cancel; effective date not known
        fr: Annulation anticipée, date d'annulation inconnue
      "||||": {use: fill}
    also: "[0-9]{2}(0[0-9]|1[0-2])"
    form: {en: "a date, yymm", fr: "une date, aamm"}
    history:
      - year: 2002
        change: renamed
        was: {label: {en: Intent to cancel date, fr: Date d'annulation anticipée, machine_translated: true}}
  "12":
    label: {en: General retention policy, fr: Politique générale de conservation, machine_translated: true}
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
        en: Retained for a limited period
        fr: Conservé pour une période limitée
        machine_translated: true
      "7": {en: Not retained, fr: Non conservé, machine_translated: true}
      "8": {en: Permanently retained, fr: Conservé en permanence, machine_translated: true}
      "|": {use: fill}
  "13-15":
    label:
      en: Specific retention policy
      fr: Politique particulière de conservation
      machine_translated: true
    table:
      "###":
        en: No specific retention policy
        fr: Aucune politique particulière de conservation
        machine_translated: true
  "13":
    label: {en: Policy type, fr: Type de politique, machine_translated: true}
    codes:
      "#":
        en: No specific retention policy
        fr: Aucune politique particulière de conservation
        machine_translated: true
      "l": {en: Latest, fr: Unités les plus récentes, machine_translated: true}
      "p": {en: Previous, fr: Unités précédentes, machine_translated: true}
      "|": {use: fill}
  "14":
    label: {en: Number of units, fr: Nombre d'unités, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "1-9": {en: Number of units, fr: Nombre d'unités, machine_translated: true}
      "|": {use: fill}
  "15":
    label: {en: Unit type, fr: Type d'unité, machine_translated: true}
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
    codes:
      "0": {use: other}
      "1": {en: Complete, fr: Complet, machine_translated: true}
      "2": {en: Incomplete, fr: Incomplet}
      "3": {en: Scattered, fr: Épars, machine_translated: true}
      "4": {use: not-applicable}
      "|": {use: fill}
  "17-19":
    label: {en: Number of copies reported, fr: Nombre d'exemplaires signalés, machine_translated: true}
    pattern: '[0-9]{3}|\|{3}'
    form: {en: "three digits, or |||", fr: "trois chiffres, ou |||"}
  "20":
    label: {en: Lending policy, fr: Politique de prêt, machine_translated: true}
    codes:
      "a": {en: Will lend, fr: Prêt autorisé, machine_translated: true}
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
        history:
          - {year: 2002, change: new}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}
  "21":
    label: {en: Reproduction policy, fr: Politique de reproduction, machine_translated: true}
    codes:
      "a": {en: Will reproduce, fr: Reproduction autorisée, machine_translated: true}
      "b": {en: Will not reproduce, fr: Reproduction non autorisée, machine_translated: true}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}
  "22-24": {use: language}
  "25":
    label:
      en: Separate or composite copy report
      fr: Rapport distinct ou collectif sur les exemplaires
      machine_translated: true
    codes:
      "0": {en: Separate copy report, fr: Rapport distinct par exemplaire, machine_translated: true}
      "1": {en: Composite copy report, fr: Rapport collectif sur les exemplaires, machine_translated: true}
      "|": {use: fill}
  "26-31":
    label: {en: Date of report, fr: Date du rapport, machine_translated: true}
    pattern: '[0-9]{2}(0[0-9]|1[0-2])([0-2][0-9]|3[01])|\|{6}'
    form:
      en: a date, yymmdd, with zeros for what is unknown
      fr: une date, aammjj, avec des zéros pour ce qui est inconnu
  "40": {use: fill-character-usage}
examples:
  - "008 2403154p####8###1001aaeng0240315"
  - "008 2311024g####6l2y2001bafre0240108"
