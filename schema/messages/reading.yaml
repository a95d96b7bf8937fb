# yaml-language-server: $schema=../metaschema.json
# What is wrong with how a record or a file is written. Each follows a place or a file's name.
messages:
  # A file that is not checked
  missing: {en: there is no such file., fr: ce fichier n'existe pas.}
  folder: {en: this is a folder with no file that can be read., fr: ce dossier ne contient aucun fichier lisible.}
  unreadable: {en: "the file cannot be read ({cause}).", fr: "le fichier est illisible ({cause})."}
  empty: {en: the file is empty., fr: le fichier est vide.}
  no-records: {en: the file holds no records., fr: le fichier ne contient aucune notice.}
  unimarc:
    en: this looks like {dialect}, not {standard}. Convert the records, or ask for them in {standard}.
    fr: ces notices semblent être en {dialect}, et non en {standard}. Convertissez-les ou demandez-les en {standard}.
  display:
    en: this looks like a catalogue's text display of records, not a MARC file. Export them as ISO 2709, MARCXML or MarcEdit text.
    fr: ceci semble être l'affichage de notices d'un catalogue, et non un fichier MARC. Exportez-les en ISO 2709, en MARCXML ou en texte MarcEdit.
  spreadsheet:
    en: this looks like a spreadsheet, not MARC records.
    fr: ceci semble être une feuille de calcul, et non des notices MARC.
  document:
    en: this looks like a word processor's document, not MARC records.
    fr: ceci semble être un document de traitement de texte, et non des notices MARC.
  pdf: {en: "this is a PDF document, not MARC records.", fr: "ceci est un document PDF, et non des notices MARC."}
  other-archive:
    en: "this is compressed with {name}, which cannot be read here. Unpack it first."
    fr: "ceci est compressé avec {name}, qui ne peut pas être lu ici. Décompressez-le d'abord."
  member-encrypted:
    en: "this file of the archive is protected by a password. Unpack it first."
    fr: "ce fichier de l'archive est protégé par un mot de passe. Extrayez-le d'abord."
  member-method:
    en: "this file of the archive is packed by a method that cannot be read here, such as Deflate64. Unpack it first."
    fr: "ce fichier de l'archive est compressé selon une méthode qui ne peut pas être lue ici, comme Deflate64. Extrayez-le d'abord."
  member-link:
    en: "this entry of the archive is a link to another file, and has no content of its own."
    fr: "cette entrée de l'archive est un lien vers un autre fichier et n'a pas de contenu propre."
  expands:
    en: "the compressed data expands beyond the limit, which is {limit} times its size or {size} MB, whichever is more. Reading stopped there. If you trust the file, unpack it first."
    fr: "les données décompressées dépassent la limite, soit {limit} fois la taille du fichier ou {size} Mo, selon la plus élevée de ces valeurs. La lecture s'est arrêtée là. Si le fichier est fiable, décompressez-le d'abord."
  layers:
    en: "the file has archives or compressed files within one another, beyond the limit of {limit} layers. Reading stopped there."
    fr: "le fichier contient des archives ou des fichiers compressés imbriqués au-delà de la limite de {limit} niveaux. La lecture s'est arrêtée là."
  dictionary:
    en: "to decompress the file would take more memory than the limit of {limit} MB. Unpack it first."
    fr: "la décompression du fichier exigerait plus de mémoire que la limite de {limit} Mo. Décompressez-le d'abord."
  convert-with:
    en: "this is {name}, a form of MARC that marcsmith does not read. Convert it to MARCXML with: {command}"
    fr: "ceci est du {name}, une forme de MARC que marcsmith ne lit pas. Convertissez-le en MARCXML avec : {command}"
  export-again:
    en: "this is {name}, a form of MARC that marcsmith does not read. To convert it, have the program that wrote it export ISO 2709, MARCXML or MARC-in-JSON."
    fr: "ceci est du {name}, une forme de MARC que marcsmith ne lit pas. Pour le convertir, exportez-le en ISO 2709, en MARCXML ou en MARC-in-JSON à partir du logiciel qui l'a produit."
  html:
    en: this is an HTML page, not MARC records. A download may have saved an error or sign-in page.
    fr: ceci est une page HTML, et non des notices MARC. Un téléchargement a peut-être enregistré une page d'erreur ou de connexion.
  html-titled:
    en: "this is an HTML page titled {value}, not MARC records. A download may have saved an error or sign-in page."
    fr: "ceci est une page HTML intitulée {value}, et non des notices MARC. Un téléchargement a peut-être enregistré une page d'erreur ou de connexion."
  other-xml:
    en: "this is XML that holds no MARC records. Its root element is {value}."
    fr: "ceci est du XML sans aucune notice MARC. Son élément racine est {value}."
  server-refused:
    en: "this is a server's reply that holds no MARC records. It says: {text}"
    fr: "ceci est la réponse d'un serveur, sans aucune notice MARC. On y lit : {text}"
  other-items:
    en: "this is a server's reply that holds {value} in place of MARC records. Ask for MARCXML, with metadataPrefix in OAI-PMH or recordSchema in SRU."
    fr: "ceci est la réponse d'un serveur, qui contient {value} au lieu de notices MARC. Demandez du MARCXML, avec metadataPrefix en OAI-PMH ou recordSchema en SRU."
  other-request:
    en: "this is the reply to the OAI-PMH request {value}, which gives no records. Ask for ListRecords or GetRecord."
    fr: "ceci est la réponse à la requête OAI-PMH {value}, qui ne fournit pas de notices. Demandez ListRecords ou GetRecord."
  other-json:
    en: this is JSON, but not MARC-in-JSON, whose records have a "leader" and "fields" keyed by tag.
    fr: ceci est du JSON, mais pas du MARC-in-JSON, dont les notices ont un « leader » et des « fields » ayant l'étiquette pour clé.
  only-iso-2709-strings:
    en: "this is JSON whose records are ISO 2709 within strings, which is not read. Write those strings to a file, one after the other, or ask for MARCXML."
    fr: "ceci est du JSON dont les notices sont de l'ISO 2709 dans des chaînes de caractères, ce qui n'est pas lu. Écrivez ces chaînes à la suite dans un fichier ou demandez du MARCXML."
  other-text:
    en: "this is text, not MARC records. It starts with {value}."
    fr: "ceci est du texte, et non des notices MARC. Il commence par {value}."
  binary:
    en: this is binary data of an unknown kind, not MARC records.
    fr: ceci est un fichier binaire de type inconnu, et non des notices MARC.
  unknown-encoding:
    en: "the XML declares the encoding {value}, which cannot be read. Save it as UTF-8."
    fr: "le XML déclare le codage {value}, qui ne peut pas être lu. Enregistrez-le en UTF-8."
  entities:
    en: the XML declares entities, which are never expanded or fetched. MARCXML needs none; remove the DOCTYPE.
    fr: le XML déclare des entités, qui ne sont jamais développées ni téléchargées. MARCXML n'en a pas besoin; retirez le DOCTYPE.
  nested-file:
    en: "the file is nested deeper than the limit of {limit} levels."
    fr: "l'imbrication du fichier dépasse la limite de {limit} niveaux."

  # Outside the records
  filler:
    en: "the file has bytes between or after its records (hexadecimal {bytes}), such as line breaks. They were passed over, but other programs may stop there."
    fr: "le fichier contient des octets entre ses notices ou après elles (hexadécimal {bytes}), comme des sauts de ligne. Ils ont été ignorés, mais d'autres logiciels pourraient s'y arrêter."
  junk:
    en: "{value} belongs to no record, and was passed over (length in bytes: {count})."
    fr: "{value} n'appartient à aucune notice et a été ignoré (longueur en octets : {count})."
  cut-off-outside:
    en: the file is cut off after a record, before its closing tag or bracket. Records may be missing.
    fr: le fichier est tronqué après une notice, avant sa balise ou son crochet de fermeture. Il peut manquer des notices.
  damaged-data:
    en: "the {method} data is damaged or cut off. Records may be missing or altered."
    fr: "les données {method} sont endommagées ou tronquées. Des notices peuvent manquer ou être altérées."
  more-faults:
    en: "there are more faults before the first records, which are not listed (number: {count})."
    fr: "d'autres défauts précèdent les premières notices et ne sont pas énumérés (nombre : {count})."
  text-outside:
    en: "there is text that belongs to no record, so the export may have broken off: \"{text}\""
    fr: "du texte n'appartient à aucune notice; l'exportation a peut-être été interrompue : « {text} »"
  foreign-element:
    en: "the element {value} has no place in <{parent}>."
    fr: "l'élément {value} n'a pas sa place dans <{parent}>."
  foreign-element-text:
    en: "the element <{name}> has no place in <{parent}>, and was not checked. It holds {value}."
    fr: "l'élément <{name}> n'a pas sa place dans <{parent}> et n'a pas été vérifié. Il contient {value}."
  beside-record:
    en: "{value} stands beside the record in <{parent}>, and was not checked."
    fr: "{value} se trouve à côté de la notice dans <{parent}> et n'a pas été vérifié."
  unknown-envelope:
    en: "the records stand within the element {value}, which is no MARCXML collection and no reply of OAI-PMH or SRU. Nothing in it but the records was checked, and MARC21slim.xsd refuses it."
    fr: "les notices se trouvent dans l'élément {value}, qui n'est ni une collection MARCXML ni une réponse OAI-PMH ou SRU. Seules les notices ont été vérifiées, et MARC21slim.xsd refuse cet élément."
  bad-json-envelope:
    en: "the JSON around the records is not well-formed, at {value}."
    fr: "le JSON qui entoure les notices n'est pas bien formé, à {value}."
  bad-string:
    en: "the string {value} seems to hold a record, but is not well-formed JSON, and was not checked."
    fr: "la chaîne {value} semble contenir une notice, mais n'est pas du JSON bien formé et n'a pas été vérifiée."
  items-without-record:
    en: "a list of records also has items that hold none (number: {count}). The first starts with {value}."
    fr: "une liste de notices a aussi des éléments qui n'en contiennent aucune (nombre : {count}). Le premier commence par {value}."
  iso-2709-strings:
    en: "the JSON also has ISO 2709 records within strings, which were not checked."
    fr: "le JSON contient aussi des notices ISO 2709 dans des chaînes de caractères; elles n'ont pas été vérifiées."
  extra-key:
    en: "a record has the key {value} beside \"leader\" and \"fields\". What this key holds was not checked, here or in later records."
    fr: "une notice a la clé {value} en plus de « leader » et de « fields ». Le contenu de cette clé n'a pas été vérifié, ni ici ni dans les notices suivantes."
  wrapped-lines:
    en: "the file has lines that start with no tag, such as {value}. Each was read as the rest of the field before it, but other programs may drop them."
    fr: "le fichier contient des lignes qui ne commencent pas par une étiquette, comme {value}. Chacune a été lue comme la suite de la zone précédente, mais d'autres logiciels pourraient les omettre."
  bad-envelope:
    en: "the XML around the records is not well-formed, at {value}."
    fr: "le XML qui entoure les notices n'est pas bien formé, à {value}."
  several-roots:
    en: the XML is not well-formed, because it has more than one root element. Put the records in one collection.
    fr: le XML n'est pas bien formé, car il a plus d'un élément racine. Réunissez les notices dans une seule collection.
  json-punctuation:
    en: the JSON is not well-formed, because a comma or a bracket between records is missing or out of place.
    fr: le JSON n'est pas bien formé, car une virgule ou un crochet manque ou est de trop entre les notices.
  no-namespace:
    en: 'the file has MARCXML elements in no namespace. They were checked as usual, but other programs may need xmlns="{right}".'
    fr: 'le fichier contient des éléments MARCXML sans espace de noms. Ils ont été vérifiés normalement, mais d''autres logiciels pourraient exiger xmlns="{right}".'
  wrong-namespace:
    en: 'the file has MARCXML elements in the namespace {value}. They were checked as usual, but other programs may need xmlns="{right}".'
    fr: 'le fichier contient des éléments MARCXML dans l''espace de noms {value}. Ils ont été vérifiés normalement, mais d''autres logiciels pourraient exiger xmlns="{right}".'
  code-page:
    en: the text is not UTF-8, and was read as Windows-1252.
    fr: le texte n'est pas en UTF-8 et a été lu en Windows-1252.
  misdeclared:
    en: "the XML declares the encoding {value}, but is in {encoding}, and was read so. Other programs may refuse or garble it."
    fr: "le XML déclare le codage {value}, mais il est en {encoding} et a été lu ainsi. D'autres logiciels pourraient le refuser ou l'altérer."

  # Replies of OAI-PMH and SRU
  deletions:
    en: "the reply lists deleted records, which have nothing to check (number: {count})."
    fr: "la réponse signale des notices supprimées, qui n'ont rien à vérifier (nombre : {count})."
  page-of:
    en: "the reply is one page of a longer list: it has {count} of {total} records."
    fr: "la réponse n'est qu'une page d'une liste plus longue : elle contient {count} des {total} notices."
  page:
    en: "the reply is one page of a longer list."
    fr: "la réponse n'est qu'une page d'une liste plus longue."
  nothing-matches:
    en: "the server replies that no record matches the request."
    fr: "le serveur répond qu'aucune notice ne correspond à la requête."
  server-failed:
    en: "the server reports an error, so records may be missing: {text}"
    fr: "le serveur signale une erreur; il peut donc manquer des notices : {text}"
  server-warns:
    en: "the server adds a diagnostic to its reply: {text}"
    fr: "le serveur ajoute un diagnostic à sa réponse : {text}"
  server-withheld:
    en: "the server sent a diagnostic in place of a record: {text}"
    fr: "le serveur a envoyé un diagnostic à la place d'une notice : {text}"
  empty-item:
    en: "item {item} of the reply holds no record, and is not marked as deleted."
    fr: "l'élément {item} de la réponse ne contient aucune notice et n'est pas marqué comme supprimé."
  other-item:
    en: "item {item} of the reply holds {value} in place of a MARC record, and was not checked."
    fr: "l'élément {item} de la réponse contient {value} au lieu d'une notice MARC et n'a pas été vérifié."

  # XML that is read here, but not by every other program
  undeclared:
    en: "the XML is in {encoding}, and was read so, but does not declare it. XML parsers will expect UTF-8, and refuse the file."
    fr: "le XML est en {encoding} et a été lu ainsi, mais il ne le déclare pas. Les analyseurs XML s'attendront à de l'UTF-8 et refuseront le fichier."
  misplaced-declaration:
    en: "the XML declaration (<?xml ...?>) is not at the very start of the file. XML parsers refuse anything before it, even a blank line."
    fr: "la déclaration XML (<?xml ...?>) n'est pas au tout début du fichier. Les analyseurs XML refusent tout ce qui la précède, même une ligne vide."
  bad-declaration:
    en: "XML parsers refuse the declaration {value}. Write <?xml version=\"1.0\" encoding=\"UTF-8\"?>."
    fr: "les analyseurs XML refusent la déclaration {value}. Écrivez <?xml version=\"1.0\" encoding=\"UTF-8\"?>."
  end-of-file-byte:
    en: "the file has the end-of-file byte of DOS (hexadecimal 1A), which XML parsers refuse."
    fr: "le fichier contient l'octet de fin de fichier de DOS (hexadécimal 1A), que les analyseurs XML refusent."
  unbound-prefix:
    en: "no xmlns attribute declares the prefix of {value}, so most XML parsers refuse the file."
    fr: "aucun attribut xmlns ne déclare le préfixe de {value}; la plupart des analyseurs XML refusent donc le fichier."
  slim-order:
    en: "the file has elements in an order that MARC21slim.xsd refuses. It wants the leader first, then the control fields, then the data fields."
    fr: "le fichier contient des éléments dans un ordre que MARC21slim.xsd refuse. Ce schéma exige d'abord le guide, puis les zones de contrôle, puis les zones de données."
  slim-attribute:
    en: "MARC21slim.xsd refuses the attribute {value} of <{element}>. What it holds was not checked."
    fr: "MARC21slim.xsd refuse l'attribut {value} de <{element}>. Son contenu n'a pas été vérifié."
  slim-attribute-value:
    en: "MARC21slim.xsd refuses {value} as the \"{name}\" of a <{element}>."
    fr: "MARC21slim.xsd refuse {value} comme attribut « {name} » d'un élément <{element}>."
  slim-leader:
    en: "the file has a leader that MARC21slim.xsd refuses, {value}."
    fr: "le fichier contient un guide que MARC21slim.xsd refuse, {value}."
  slim-tag:
    en: "the file has a <{element}> with the tag {value}, which MARC21slim.xsd refuses."
    fr: "le fichier contient un élément <{element}> dont MARC21slim.xsd refuse l'étiquette, {value}."
  slim-indicator:
    en: "the file has the indicator {value}, which MARC21slim.xsd refuses. It allows a letter, a digit or a blank."
    fr: "le fichier contient l'indicateur {value}, que MARC21slim.xsd refuse. Ce schéma permet une lettre, un chiffre ou un blanc."
  slim-code:
    en: "the file has the subfield code {value}, which MARC21slim.xsd refuses."
    fr: "le fichier contient le code de sous-zone {value}, que MARC21slim.xsd refuse."
  slim-empty-field:
    en: "the file has a field {value} with no subfield, which MARC21slim.xsd refuses."
    fr: "le fichier contient une zone {value} sans sous-zone, ce que MARC21slim.xsd refuse."

  # A record in any serialization
  cut-off:
    en: "the file is cut off within this record, which was not checked (bytes present: {count})."
    fr: "le fichier est tronqué dans cette notice, qui n'a pas été vérifiée (octets présents : {count})."
  too-large:
    en: "the record is larger than the limit of {limit} MB, and was not read."
    fr: "la notice dépasse la limite de {limit} Mo et n'a pas été lue."
  too-deep:
    en: "the record is nested deeper than the limit of {limit} levels, and was not read."
    fr: "l'imbrication de la notice dépasse la limite de {limit} niveaux; elle n'a pas été lue."
  too-many-parts:
    en: "the record has more fields and subfields than the limit of {limit}, and was not checked."
    fr: "la notice compte plus de zones et de sous-zones que la limite de {limit} et n'a pas été vérifiée."
  too-many-findings:
    en: "the record has more findings than the limit of {limit}. The rest are neither listed nor counted (number: {count})."
    fr: "la notice compte plus de signalements que la limite de {limit}. Les autres ne sont ni énumérés ni comptés (nombre : {count})."
  too-many-marks:
    en: "one letter has more diacritics than the limit of {limit}, so the record was not checked."
    fr: "une lettre porte plus de signes diacritiques que la limite de {limit}; la notice n'a donc pas été vérifiée."
  unimarc-record:
    en: this record looks like {dialect}, not {standard}, and was not checked.
    fr: cette notice semble être en {dialect}, et non en {standard}; elle n'a pas été vérifiée.
  no-leader:
    en: the record has none, and without it only --format can say which rules apply.
    fr: la notice n'en a pas; sans lui, seule l'option --format peut indiquer les règles à appliquer.
  indicators:
    en: "two indicators belong before the first subfield, but {value} stands there."
    fr: "il faut deux indicateurs avant la première sous-zone, mais on y trouve {value}."
  no-indicator: {en: '"ind{number}" is missing, or is not text.', fr: "« ind{number} » est absent ou n'est pas du texte."}

  # ISO 2709
  cut-short:
    en: "the record breaks off where the next one starts, and was not checked (bytes present: {count})."
    fr: "la notice s'interrompt là où commence la suivante et n'a pas été vérifiée (octets présents : {count})."
  no-terminator:
    en: the record terminator (hexadecimal 1D) is missing.
    fr: le caractère de fin de notice (hexadécimal 1D) est absent.
  long-field:
    en: "the field is too long for ISO 2709: it takes {count} bytes in UTF-8, and the most is 9,999. Split it before you convert the record."
    fr: "la zone est trop longue pour l'ISO 2709 : elle occupe {count} octets en UTF-8, et le maximum est de 9 999. Scindez-la avant de convertir la notice."
  long-record:
    en: "the record is too long for ISO 2709: it takes {count} bytes in UTF-8, and the most is 99,999. Shorten it before you convert it."
    fr: "la notice est trop longue pour l'ISO 2709 : elle occupe {count} octets en UTF-8, et le maximum est de 99 999. Raccourcissez-la avant de la convertir."
  duplicate-id:
    en: "record {number} has the same control number, {value}."
    fr: "la notice {number} a le même numéro de contrôle, {value}."
  duplicate-id-elsewhere:
    en: "record {number} of {file} has the same control number, {value}."
    fr: "la notice {number} de {file} a le même numéro de contrôle, {value}."
  oversize:
    en: "the record has {count} bytes, and ISO 2709 can state no more than 99,999. Shorten it, or use MARCXML."
    fr: "la notice compte {count} octets, alors que l'ISO 2709 n'en permet que 99 999. Raccourcissez-la ou utilisez MARCXML."
  length:
    en: "the record length is given as {value}, but is {right}."
    fr: "la longueur de la notice est donnée comme {value}, mais elle est de {right}."
  base:
    en: "the base address of data is given as {value}, but the data starts at {right}."
    fr: "l'adresse de base des données est donnée comme {value}, mais les données commencent à {right}."
  no-directory:
    en: "{value} is not a leader followed by a directory, so the record was not checked."
    fr: "{value} n'est pas un guide suivi d'un répertoire; la notice n'a donc pas été vérifiée."
  directory-entry:
    en: "entry {number} of the directory, {value}, is neither a tag and nine digits nor the directory's end, so the record was not checked."
    fr: "l'entrée {number} du répertoire, {value}, n'est ni une étiquette suivie de neuf chiffres ni la fin du répertoire; la notice n'a donc pas été vérifiée."
  field-misplaced:
    en: "the directory gives it length {length} and start {start}, but it has length {true_length} and start {true_start}. The fields were read by their terminators."
    fr: "le répertoire lui donne la longueur {length} et le début {start}, mais elle a la longueur {true_length} et le début {true_start}. Les zones ont été lues d'après leurs caractères de fin."
  field-in-characters:
    en: "the directory counts its characters ({length}) instead of its bytes ({true_length}), as happens when a file is converted to UTF-8 as plain text. The fields were read by their terminators."
    fr: "le répertoire compte ses caractères ({length}) au lieu de ses octets ({true_length}), comme lorsqu'un fichier est converti en UTF-8 tel un simple texte. Les zones ont été lues d'après leurs caractères de fin."
  field-lost:
    en: "the directory gives it length {length} and start {start}, where no field lies. Fields left unchecked in this record: {count}."
    fr: "le répertoire lui donne la longueur {length} et le début {start}, où ne se trouve aucune zone. Zones non vérifiées dans cette notice : {count}."
  unlisted-data:
    en: "the record has data that its directory does not list (length in bytes: {count})."
    fr: "la notice contient des données que son répertoire ne mentionne pas (longueur en octets : {count})."

  # Characters
  utf8-as-marc8:
    en: 'a blank says MARC-8, but the text is UTF-8, and was read as UTF-8. The value for UTF-8 is "{right}".'
    fr: "un blanc annonce du MARC-8, mais le texte est en UTF-8 et a été lu ainsi. La valeur pour l'UTF-8 est « {right} »."
  marc8-as-utf8:
    en: "{value} says UTF-8, but the text is not. It seems to be MARC-8, and was read as MARC-8."
    fr: "{value} annonce de l'UTF-8, mais le texte n'en est pas. Il semble être en MARC-8 et a été lu ainsi."
  code-page-as-marc8:
    en: 'the leader says MARC-8, but the text seems to be Windows-1252 (Latin-1), and was read so: "{meant}". Convert the record to UTF-8.'
    fr: "le guide annonce du MARC-8, mais le texte semble être en Windows-1252 (Latin-1) et a été lu ainsi : « {meant} ». Convertissez la notice en UTF-8."
  code-page-as-utf8:
    en: 'the leader says UTF-8, but the text seems to be Windows-1252 (Latin-1), and was read so: "{meant}". Convert the record to UTF-8.'
    fr: "le guide annonce de l'UTF-8, mais le texte semble être en Windows-1252 (Latin-1) et a été lu ainsi : « {meant} ». Convertissez la notice en UTF-8."
  code-page-in-utf8:
    en: 'this text is not UTF-8. It seems to be Windows-1252 (Latin-1), and was read so: "{meant}".'
    fr: "ce texte n'est pas en UTF-8. Il semble être en Windows-1252 (Latin-1) et a été lu ainsi : « {meant} »."
  encoded-twice:
    en: 'the text seems to be encoded twice, by a conversion from the wrong encoding. It probably means "{meant}".'
    fr: "le texte semble avoir été codé deux fois, par une conversion à partir du mauvais codage. Il faut sans doute lire « {meant} »."
  replaced:
    en: "it holds {character}, which a program puts in the place of a character that it has lost."
    fr: "on y trouve {character}, qu'un programme met à la place d'un caractère qu'il a perdu."
  code-page-control:
    en: 'it holds the invisible character {character}, probably from a wrong conversion. In Windows-1252 that code is "{meant}".'
    fr: "on y trouve le caractère invisible {character}, sans doute issu d'une mauvaise conversion. En Windows-1252, ce code correspond à « {meant} »."
  question-mark:
    en: 'the question mark in "{word}" probably stands for a character that a conversion has lost.'
    fr: "le point d'interrogation de « {word} » remplace sans doute un caractère perdu lors d'une conversion."
  markup:
    en: 'it holds HTML or XML markup, "{markup}", which a catalogue may show as it is.'
    fr: "on y trouve du balisage HTML ou XML, « {markup} », qu'un catalogue risque d'afficher tel quel."
  mnemonic-left:
    en: 'it holds the MarcEdit mnemonic "{markup}", which was never turned into its character.'
    fr: "on y trouve le mnémonique MarcEdit « {markup} », qui n'a pas été converti en caractère."
  bad-bytes:
    en: "hexadecimal {bytes} is no character in {encoding}."
    fr: "la valeur hexadécimale {bytes} n'est pas un caractère en {encoding}."
  bad-bytes-throughout:
    en: "this is the first of {count} fields that are not valid {encoding}. The record may be in another encoding, such as a Windows code page."
    fr: "c'est la première de {count} zones qui ne sont pas du {encoding} valide. La notice est peut-être dans un autre codage, comme une page de codes Windows."
  bad-escape:
    en: "hexadecimal {bytes} is no escape sequence of MARC-8."
    fr: "la valeur hexadécimale {bytes} n'est pas une séquence d'échappement du MARC-8."
  lone-diacritic:
    en: it ends with a MARC-8 diacritic, which has no letter after it.
    fr: le texte se termine par un signe diacritique MARC-8 qu'aucune lettre ne suit.
  control-character:
    en: "it holds the invisible character {character}, which MARC 21 does not allow in data."
    fr: "on y trouve le caractère invisible {character}, que MARC 21 ne permet pas dans les données."
  surrogate:
    en: "it holds {character}, which is half of a UTF-16 pair and no character."
    fr: "on y trouve {character}, qui est la moitié d'une paire UTF-16 et non un caractère."

  # XML
  xml-syntax:
    en: "the XML is not well-formed near {value}, so the record was not checked."
    fr: "le XML n'est pas bien formé près de {value}; la notice n'a donc pas été vérifiée."
  xml-mismatch:
    en: "the XML is not well-formed near {value}: an end tag does not match its start tag. The record was not checked."
    fr: "le XML n'est pas bien formé près de {value} : une balise fermante ne correspond pas à la balise ouvrante. La notice n'a pas été vérifiée."
  xml-ampersand:
    en: "the XML is not well-formed near {value}: an ampersand must be written &amp;. The record was not checked."
    fr: "le XML n'est pas bien formé près de {value} : l'esperluette doit s'écrire &amp;. La notice n'a pas été vérifiée."
  xml-entity:
    en: "the XML has an entity near {value}, and entities are never expanded. Write the character itself. The record was not checked."
    fr: "le XML contient une entité près de {value}, et les entités ne sont jamais développées. Écrivez le caractère lui-même. La notice n'a pas été vérifiée."
  no-start-tag:
    en: the record has no start tag, <record>, and was not checked.
    fr: la notice n'a pas de balise ouvrante, <record>, et n'a pas été vérifiée.
  misnamed-record:
    en: "the record stands in the element {value}, and was not checked. MARCXML calls it <record>, in small letters."
    fr: "la notice se trouve dans l'élément {value} et n'a pas été vérifiée. En MARCXML, cet élément se nomme <record>, en minuscules."
  no-end-tag:
    en: the record has no end tag, </record>, and was not checked.
    fr: la notice n'a pas de balise fermante, </record>, et n'a pas été vérifiée.
  unknown-element:
    en: "the element {value} has no place in <{parent}>."
    fr: "l'élément {value} n'a pas sa place dans <{parent}>."
  stray-text:
    en: "the text {value} stands directly in <{parent}>, and was not checked."
    fr: "le texte {value} se trouve directement dans <{parent}> et n'a pas été vérifié."
  no-tag:
    en: 'a <{element}> has no "tag", and was not checked.'
    fr: "un élément <{element}> n'a pas d'attribut « tag » et n'a pas été vérifié."
  second-leader:
    en: "the record has a second one, {value}."
    fr: "la notice en a un deuxième, {value}."

  # JSON
  json-syntax:
    en: "the JSON is not well-formed near {value}, so the record was not checked."
    fr: "le JSON n'est pas bien formé près de {value}; la notice n'a donc pas été vérifiée."
  no-record-start:
    en: these fields do not stand in a well-formed object with a "leader" and "fields", and were not checked.
    fr: ces zones ne se trouvent pas dans un objet bien formé ayant un « leader » et des « fields »; elles n'ont pas été vérifiées.
  repeated-key:
    en: "the key {value} occurs twice in one object, and only the last was read."
    fr: "la clé {value} figure deux fois dans un même objet; seule la dernière a été lue."

  # A field on a line
  mrk-line:
    en: "the line {value} does not start with =, a tag and two spaces, and was not checked."
    fr: "la ligne {value} ne commence pas par =, une étiquette et deux espaces; elle n'a pas été vérifiée."
  continued-line:
    en: "the line {value} starts with no tag, and was read as the rest of the field before it. If it belongs there, join the two lines."
    fr: "la ligne {value} ne commence pas par une étiquette et a été lue comme la suite de la zone précédente. Si elle en fait partie, réunissez les deux lignes."
  aleph-line:
    en: "the line {value} does not start with this record's number, a tag, two indicators and the code of a script, and was not checked."
    fr: "la ligne {value} ne commence pas par le numéro de cette notice, une étiquette, deux indicateurs et un code d'écriture; elle n'a pas été vérifiée."
  yaz-line:
    en: "the line {value} does not start with a tag and a space, and was not checked."
    fr: "la ligne {value} ne commence pas par une étiquette et une espace; elle n'a pas été vérifiée."
