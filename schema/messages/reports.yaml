# yaml-language-server: $schema=../metaschema.json
# The words around the findings in the reports of `marcsmith validate`.
messages:
  thousands: {en: ",", fr: "\u00a0"}
  severity-error: {en: error, fr: erreur}
  severity-warning: {en: warning, fr: avertissement}
  severity-notice: {en: notice, fr: remarque}

  # Places
  whole-file: {en: The file as a whole, fr: L'ensemble du fichier}
  record-number: {en: "Record {number}", fr: "Notice {number}"}
  identifier: {en: "{place} {id}", fr: "{place} {id}"}
  line: {en: "line {number}", fr: "ligne {number}"}
  byte: {en: "byte {number}", fr: "octet {number}"}
  indicator: {en: "ind{number}", fr: "ind{number}"}
  example: {en: "Example: {record}", fr: "Exemple : {record}"}

  # Counts, each in the singular and the plural
  record: {en: "{number} record", fr: "{number} notice"}
  records: {en: "{number} records", fr: "{number} notices"}
  checked-record: {en: "{number} record checked", fr: "{number} notice vérifiée"}
  checked-records: {en: "{number} records checked", fr: "{number} notices vérifiées"}
  error: {en: "{number} error", fr: "{number} erreur"}
  errors: {en: "{number} errors", fr: "{number} erreurs"}
  warning: {en: "{number} warning", fr: "{number} avertissement"}
  warnings: {en: "{number} warnings", fr: "{number} avertissements"}
  notice: {en: "{number} notice", fr: "{number} remarque"}
  notices: {en: "{number} notices", fr: "{number} remarques"}
  refused-file: {en: "{number} file could not be checked.", fr: "{number} fichier n'a pas pu être vérifié."}
  refused-files: {en: "{number} files could not be checked.", fr: "{number} fichiers n'ont pas pu être vérifiés."}

  # The closing count
  closing: {en: "{checked}: {found}.", fr: "{checked} : {found}."}
  in-files: {en: "{records} in {number} files", fr: "{records} dans {number} fichiers"}
  errors-in: {en: "{errors} in {records}", fr: "{errors} dans {records}"}
  in-records: {en: "in {records}", fr: "dans {records}"}
  hidden:
    en: "Hidden by --level, but failing under --strict: {warnings}."
    fr: "L'option --level masque ce qui fait échouer --strict : {warnings}."
  profile-helps:
    en: "With --profile {profile}, {number} of {total} findings would go away."
    fr: "Avec --profile {profile}, {number} des {total} signalements disparaîtraient."
  legacy-helps:
    en: "With --allow-legacy, {number} of {total} warnings would go away: their records were entered before the element became obsolete."
    fr: "Avec --allow-legacy, {number} des {total} avertissements disparaîtraient : leurs notices ont été créées avant que l'élément ne soit périmé."
  cause-joined-codes: {en: codes run together, fr: codes accolés}
  cause-unpadded-code: {en: codes without their hyphens, fr: codes sans leurs traits d'union}
  cause-signs-for-blanks: {en: signs in place of blanks, fr: signes tenant lieu de blancs}
  cause-sign-as-indicator: {en: signs in place of blank indicators, fr: signes tenant lieu d'indicateurs blancs}
  cause-empty-indicator: {en: empty indicators, fr: indicateurs vides}
  fix-helps: {en: "marcsmith fix can mend {number} of these findings.", fr: "marcsmith fix peut corriger {number} de ces signalements."}
  fix-helps-also:
    en: "marcsmith fix can mend {number} of these findings, and {more} more with --also."
    fr: "marcsmith fix peut corriger {number} de ces signalements, et {more} de plus avec --also."
  fix-helps-on-request:
    en: "marcsmith fix can mend {more} of these findings with --also."
    fr: "marcsmith fix peut corriger {more} de ces signalements avec --also."
  passed-over: {en: It was passed over., fr: Il a été ignoré.}

  # --valid and --invalid
  output-no-file: {en: "{flag} takes the name of a file.", fr: "{flag} demande le nom d'un fichier."}
  output-over-input:
    en: "this file is an input, and will not be overwritten. Give {flag} another name."
    fr: "ce fichier fait partie des entrées et ne sera pas écrasé. Donnez un autre nom à {flag}."
  output-same: {en: "{other} and {flag} name the same file.", fr: "{other} et {flag} désignent le même fichier."}
  split-unwritable: {en: "the file cannot be written ({cause}).", fr: "impossible d'écrire le fichier ({cause})."}
  split-mixed:
    en: its serialization differs from that of the files before it, so their records cannot go into one file. Nothing was written; split each kind in a run of its own.
    fr: sa sérialisation diffère de celle des fichiers précédents; leurs notices ne peuvent donc pas aller dans un même fichier. Rien n'a été écrit; traitez chaque type séparément.
  split-too-large:
    en: "record {number} is over the size limit and cannot be copied, so nothing was written. Leave out --invalid to get the valid records."
    fr: "la notice {number} dépasse la taille limite et ne peut pas être copiée; rien n'a donc été écrit. Omettez --invalid pour obtenir les notices valides."

  # The HTML page
  page-title: {en: MARC 21 validation report, fr: Rapport de validation MARC 21}
  page-chart: {en: Commonest faults, fr: Anomalies les plus fréquentes}
  page-kinds: {en: Faults by kind, fr: Anomalies par type}
  page-findings: {en: Findings by record, fr: Signalements par notice}
  page-filter: {en: Filter, fr: Filtrer}
  page-filter-hint: {en: "tag, rule, 001 or any word", fr: "étiquette, règle, 001 ou tout autre mot"}
  page-reset: {en: Clear the filter, fr: Effacer le filtre}
  page-severity: {en: Severity, fr: Gravité}
  page-all: {en: all, fr: toutes}
  page-count: {en: Count, fr: Nombre}
  page-records: {en: Records, fr: Notices}
  page-record: {en: Record, fr: Notice}
  page-fault: {en: Fault, fr: Anomalie}
  page-example: {en: Example, fr: Exemple}
  page-more: {en: Show more, fr: Afficher la suite}
  page-shown: {en: "Showing {number} of {total}.", fr: "Affichage de {number} sur {total}."}
  page-some-kinds:
    en: "These are the {number} commonest of {total} kinds. --summary --report csv lists them all."
    fr: "Voici les {number} types les plus fréquents sur {total}. --summary --report csv les donne tous."
  page-some-findings:
    en: "These are {number} of {total} findings: the first ones, then a few of each further kind. --report csv lists them all."
    fr: "Voici {number} signalements sur {total} : les premiers, puis quelques-uns de chaque autre type. --report csv les donne tous."

  # Each rule, in words
  rule-undefinedField: {en: field not defined or not allowed, fr: zone non définie ou non permise}
  rule-nonrepeatableField: {en: repeated field, fr: zone répétée}
  rule-missingField: {en: missing field, fr: zone absente}
  rule-invalidIndicator: {en: invalid indicator, fr: indicateur invalide}
  rule-undefinedSubfield: {en: undefined subfield, fr: sous-zone non définie}
  rule-nonrepeatableSubfield: {en: repeated subfield, fr: sous-zone répétée}
  rule-missingSubfield: {en: missing subfield, fr: sous-zone absente}
  rule-unexpectedSubfield: {en: subfield not allowed here, fr: sous-zone non permise ici}
  rule-subfieldCount: {en: wrong number of subfields, fr: nombre de sous-zones incorrect}
  rule-subfieldOrder: {en: subfields out of order, fr: ordre des sous-zones incorrect}
  rule-patternMismatch: {en: malformed value, fr: valeur mal formée}
  rule-invalidLength: {en: wrong length, fr: longueur incorrecte}
  rule-invalidChecksum: {en: wrong check digit, fr: chiffre de contrôle erroné}
  rule-invalidLinkage: {en: broken link, fr: liaison rompue}
  rule-undefinedCode: {en: unknown code, fr: code inconnu}
  rule-deprecatedField: {en: obsolete field, fr: zone périmée}
  rule-deprecatedSubfield: {en: obsolete subfield, fr: sous-zone périmée}
  rule-deprecatedCode: {en: obsolete code, fr: code périmé}
  rule-invalidStructure: {en: faulty structure, fr: structure défectueuse}
  rule-invalidEncoding: {en: faulty encoding, fr: codage des caractères défectueux}
  rule-strayMarkup: {en: markup in the data, fr: balisage dans les données}
  rule-excessiveLength: {en: too long for ISO 2709, fr: longueur excessive pour l'ISO 2709}
  rule-duplicateId: {en: repeated control number, fr: numéro de contrôle en double}
  rule-convention: {en: input convention, fr: convention d'entrée des données}
  rule-localElement: {en: local element, fr: élément local}
