# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-Length Data Elements-General Information
  fr: ÉLÉMENTS DE DONNÉES DE LONGUEUR FIXE -- Renseignements généraux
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
            fr: Receipt or acquisition status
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
      "u": {use: unknown}
      "z": {en: Other method of acquisition, fr: Autre méthode d'acquisition}
      "|": {use: fill}
  "08-11":
    label: {en: Expected acquisition end date, fr: Date prévue pour la fin des acquisitions}
    codes:
      "####":
        en: No intent to cancel or not applicable
        fr: No intent to cancel or not applicable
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
        was: {label: {en: Intent to cancel date, fr: Intent to cancel date, machine_translated: true}}
  "12":
    label: {en: General retention policy, fr: General retention policy, machine_translated: true}
    codes:
      "#":
        label: {en: Permanently retained, fr: Permanently retained, machine_translated: true}
        history:
          - {change: obsolete}
      "0": {use: unknown}
      "1": {en: Other general retention policy, fr: Other general retention policy, machine_translated: true}
      "2":
        en: Retained except as replaced by updates
        fr: Retained except as replaced by updates
        machine_translated: true
      "3": {en: Sample issue retained, fr: Sample issue retained, machine_translated: true}
      "4":
        en: Retained until replaced by microform
        fr: Retained until replaced by microform
        machine_translated: true
      "5":
        en: Retained until replaced by cumulation, replacement volume, or revision
        fr: Retained until replaced by cumulation, replacement volume, or revision
        machine_translated: true
      "6": {en: Retained for a limited period, fr: Retained for a limited period, machine_translated: true}
      "7": {en: Not retained, fr: Not retained, machine_translated: true}
      "8": {en: Permanently retained, fr: Permanently retained, machine_translated: true}
      "|": {use: fill}
  "13-15":
    label: {en: Specific retention policy, fr: Specific retention policy, machine_translated: true}
    table:
      "###": {en: No specific retention policy, fr: No specific retention policy, machine_translated: true}
  "13":
    label: {en: Policy type, fr: Policy type, machine_translated: true}
    codes:
      "#": {en: No specific retention policy, fr: No specific retention policy, machine_translated: true}
      "l": {en: Latest, fr: Latest, machine_translated: true}
      "p": {en: Previous, fr: Previous, machine_translated: true}
      "|": {use: fill}
  "14":
    label: {en: Number of units, fr: Number of units, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "1-9": {en: Number of units, fr: Number of units, machine_translated: true}
      "|": {use: fill}
  "15":
    label: {en: Unit type, fr: Unit type, machine_translated: true}
    codes:
      "#": {en: No specific retention policy, fr: No specific retention policy, machine_translated: true}
      "e": {en: Edition(s), fr: Edition(s), machine_translated: true}
      "i": {en: Issue(s), fr: Issue(s), machine_translated: true}
      "m": {en: Month(s), fr: Month(s), machine_translated: true}
      "s": {en: Supplement(s), fr: Supplement(s), machine_translated: true}
      "w": {en: Week(s), fr: Week(s), machine_translated: true}
      "y": {en: Year(s), fr: Year(s), machine_translated: true}
      "|": {use: fill}
  "16":
    label: {en: Completeness, fr: Degré d'achèvement}
    codes:
      "0": {use: other}
      "1": {en: Complete, fr: Complete, machine_translated: true}
      "2": {en: Incomplete, fr: Incomplet}
      "3": {en: Scattered, fr: Scattered, machine_translated: true}
      "4": {use: not-applicable}
      "|": {use: fill}
  "17-19": {label: {en: Number of copies reported, fr: Number of copies reported, machine_translated: true}}
  "20":
    label: {en: Lending policy, fr: Lending policy, machine_translated: true}
    codes:
      "a": {en: Will lend, fr: Will lend, machine_translated: true}
      "b": {en: Will not lend, fr: Will not lend, machine_translated: true}
      "c":
        label: {en: Will lend hard copy only, fr: Will lend hard copy only, machine_translated: true}
        history:
          - {year: 2002, change: new}
      "l":
        label: {en: Limited lending policy, fr: Limited lending policy, machine_translated: true}
        history:
          - {year: 2002, change: new}
      "u": {use: unknown}
      "|": {use: fill}
  "21":
    label: {en: Reproduction policy, fr: Reproduction policy, machine_translated: true}
    codes:
      "a": {en: Will reproduce, fr: Will reproduce, machine_translated: true}
      "b": {en: Will not reproduce, fr: Will not reproduce, machine_translated: true}
      "u": {use: unknown}
      "|": {use: fill}
  "22-24": {use: language}
  "25":
    label:
      en: Separate or composite copy report
      fr: Separate or composite copy report
      machine_translated: true
    codes:
      "0": {en: Separate copy report, fr: Separate copy report, machine_translated: true}
      "1": {en: Composite copy report, fr: Composite copy report, machine_translated: true}
      "|": {use: fill}
  "26-31": {label: {en: Date of report, fr: Date of report, machine_translated: true}}
  "40": {use: fill-character-usage}
examples:
  - "008 2403154p####8###1001aaeng0240315"
  - "008 2311024g####6l2y2001bafre0240108"
