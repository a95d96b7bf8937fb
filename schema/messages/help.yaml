# yaml-language-server: $schema=../metaschema.json
# `--help`. It is always read from the packaged schema.
# A flag's text is under COMMAND-FLAG, or under FLAG where commands share it.
messages:
  title-usage: {en: "usage:", fr: "utilisation :"}
  title-arguments: {en: positional arguments, fr: "arguments "}
  title-options: {en: options, fr: "options "}
  word-command: {en: COMMAND, fr: COMMANDE}
  word-file: {en: FILE, fr: FICHIER}
  word-dir: {en: DIR, fr: DOSSIER}
  word-year: {en: YEAR, fr: ANNÉE}
  word-what: {en: WHAT, fr: QUOI}
  word-address: {en: ADDRESS, fr: ADRESSE}
  word-tag: {en: TAG, fr: ÉTIQUETTE}
  word-old: {en: OLD, fr: ANCIEN}
  word-new: {en: NEW, fr: NOUVEAU}
  word-t: {en: T, fr: CIBLE}

  command-marcsmith:
    en: "one schema of MARC 21: generate artefacts from it, and check records with it"
    fr: un seul schéma du MARC 21, pour en tirer des outils et pour vérifier des notices
  command-marcsmith-examples:
    en: |
      examples:
        marcsmith init my-library
        marcsmith validate records.mrc --summary
        marcsmith explain authority 782 --lang fr
        marcsmith generate --profile house.yaml --out site
        marcsmith diff 2021 2022

      exit status: 0 nothing wrong; 1 errors found, or drift under --check; 2 the job could not be done

      Aide en français : marcsmith --help --lang fr
    fr: |
      exemples :
        marcsmith init ma-bibliotheque --lang fr
        marcsmith validate notices.mrc --summary --lang fr
        marcsmith explain authority 782 --lang fr
        marcsmith generate --profile maison.yaml --out site
        marcsmith validate --help --lang fr

      code de sortie : 0 rien à signaler; 1 des erreurs, ou un écart avec --check; 2 travail impossible
  help: {en: show this help and exit, fr: afficher cette aide et quitter}
  version: {en: show the version and exit, fr: afficher la version et quitter}
  lang:
    en: "the language of the messages and of this help (default: en)"
    fr: "la langue des messages et de cette aide (par défaut : en)"
  schema:
    en: "the schema folder (default: ./schema if it is one, else the packaged schema)"
    fr: "le dossier du schéma (par défaut : ./schema si c'en est un, sinon le schéma fourni)"
  profile:
    en: "lay a profile over the schema: a file, or a shipped name such as oclc; repeatable"
    fr: "ajouter un profil au schéma : un fichier, ou un profil fourni comme oclc; répétable"
  as-of:
    en: the standard as it stood at the end of YEAR
    fr: la norme telle qu'elle était à la fin de l'ANNÉE
  report: {en: "default: text", fr: "la forme du rapport (par défaut : text)"}
  jobs:
    en: "work in N processes (default: one a core, where the input is large enough to gain)"
    fr: "travailler en N processus (par défaut : un par cœur, si le volume le justifie)"
  scheduler:
    en: work on the Dask cluster at ADDRESS, such as tcp://127.0.0.1:8786
    fr: travailler sur la grappe Dask à cette ADRESSE, par exemple tcp://127.0.0.1:8786

  command-init:
    en: start a project with house rules of your own
    fr: créer un projet avec vos propres règles locales
  command-init-examples:
    en: |
      No file is overwritten.

      examples:
        marcsmith init my-library
        marcsmith init ma-bibliotheque --lang fr
        marcsmith init --copy-schema
    fr: |
      Aucun fichier n'est écrasé.

      exemples :
        marcsmith init ma-bibliotheque --lang fr
        marcsmith init --copy-schema --lang fr
  init-folder: {en: "default: this folder", fr: "par défaut : le dossier courant"}
  init-copy-schema:
    en: also copy the whole schema into DIR/schema, to edit the standard itself
    fr: copier aussi tout le schéma dans DOSSIER/schema, pour modifier la norme elle-même

  command-generate:
    en: render the schema into validators, schemas and documentation
    fr: tirer du schéma des validateurs, des schémas et de la documentation
  command-generate-examples:
    en: |
      examples:
        marcsmith generate
        marcsmith generate --check
        marcsmith generate --profile house.yaml --target html --target jsonschema --out public
    fr: |
      exemples :
        marcsmith generate
        marcsmith generate --check
        marcsmith generate --profile maison.yaml --target html --target jsonschema --out public
  generate-target:
    en: "one of {targets}, or one of your own; repeatable (default: all)"
    fr: "une cible parmi {targets}, ou l'une des vôtres; répétable (par défaut : toutes)"
  generate-fields:
    en: "check the leader and these fields alone, such as 245,6XX, and let the others pass"
    fr: "ne vérifier que le guide et ces zones, par exemple 245,6XX, et laisser passer les autres"
  generate-templates:
    en: a folder of your own targets, and of files that override the built-in templates
    fr: le dossier de vos propres cibles et des fichiers qui remplacent les gabarits fournis
  generate-out: {en: "default: ./generated", fr: "par défaut : ./generated"}
  generate-check:
    en: write nothing; exit with 1 if DIR is out of date
    fr: ne rien écrire; sortir avec le code 1 si le DOSSIER n'est pas à jour
  generate-watch:
    en: run again whenever a file changes, until Ctrl-C
    fr: recommencer chaque fois qu'un fichier change, jusqu'à Ctrl-C

  command-lint: {en: check the schema and profiles, fr: vérifier le schéma et les profils}
  command-lint-examples:
    en: |
      examples:
        marcsmith lint
        marcsmith lint --profile house.yaml
    fr: |
      exemples :
        marcsmith lint
        marcsmith lint --profile maison.yaml

  command-validate: {en: check files of MARC records, fr: vérifier des fichiers de notices MARC}
  command-validate-examples:
    en: |
      examples:
        marcsmith validate vendor.mrc
        marcsmith validate export/ --summary --lang fr
        marcsmith validate *.xml --profile oclc --ignore 6XX --output report.html
        marcsmith validate vendor.mrc --valid load.mrc --invalid return.mrc

      exit status: 0 no errors; 1 errors found; 2 a file could not be checked
    fr: |
      exemples :
        marcsmith validate fournisseur.mrc --lang fr
        marcsmith validate export/ --summary --lang fr
        marcsmith validate *.xml --profile oclc --ignore 6XX --lang fr --output rapport.html
        marcsmith validate fournisseur.mrc --valid a-charger.mrc --invalid a-renvoyer.mrc

      code de sortie : 0 aucune erreur; 1 des erreurs; 2 un fichier n'a pas pu être vérifié
  files:
    en: ISO 2709, MARCXML, MARC-in-JSON, .mrk, Aleph or yaz lines; an archive or a folder of them; - for standard input
    fr: ISO 2709, MARCXML, MARC-in-JSON, .mrk, lignes Aleph ou yaz; une archive ou un dossier; - pour l'entrée standard
  validate-schema:
    en: "the schema folder (default: the packaged schema)"
    fr: "le dossier du schéma (par défaut : le schéma fourni)"
  validate-format:
    en: check every record as this format, whatever its leader says
    fr: vérifier chaque notice selon ce format, quoi qu'en dise son guide
  validate-report:
    en: "default: html, csv or jsonl where the name after --output ends so, else text"
    fr: "la forme du rapport (par défaut : html, csv ou jsonl si le nom donné à --output finit ainsi, sinon text)"
  output: {en: write the report into FILE, fr: écrire le rapport dans le FICHIER}
  validate-summary:
    en: count each kind of finding, commonest first
    fr: compter chaque type d'anomalie, en commençant par le plus fréquent
  validate-level:
    en: "the least to report (default: warning)"
    fr: "la gravité minimale à signaler (par défaut : warning)"
  validate-strict: {en: warnings fail too, fr: les avertissements font aussi échouer la vérification}
  validate-ignore:
    en: a rule, a tag, 6XX, '650$k', LDR/17, or a rule and a place (undefinedCode:041); repeatable
    fr: ne pas signaler une règle, une étiquette, 6XX, '650$k', LDR/17, ou une règle à un endroit (undefinedCode:041); répétable
  validate-report-local:
    en: list local fields, subfields and indicators
    fr: signaler les zones, les sous-zones et les indicateurs locaux
  validate-allow-legacy:
    en: spare an obsolete element in a record that was entered before it became obsolete
    fr: tolérer un élément périmé dans une notice créée avant qu'il ne le devienne
  validate-unique-ids:
    en: warn of a record whose 001 and 003 an earlier record has, in any of the files
    fr: signaler toute notice qui a les mêmes zones 001 et 003 qu'une précédente, tous fichiers confondus
  validate-valid:
    en: copy the records that pass into FILE
    fr: copier les notices acceptées dans le FICHIER
  validate-invalid:
    en: copy the records that fail into FILE
    fr: copier les notices refusées dans le FICHIER

  command-fix: {en: mend what can be mended in files of records, fr: corriger ce qui peut l'être dans des fichiers de notices}
  command-fix-examples:
    en: |
      examples:
        marcsmith fix export.mrc --dry-run --summary
        marcsmith fix export.mrc --out mended.mrc --output changes.csv
        marcsmith fix export.mrc --out mended.mrc --also utf-8 --skip series

      exit status: 0 no errors remain; 1 errors remain; 2 nothing was written
    fr: |
      exemples :
        marcsmith fix export.mrc --dry-run --summary --lang fr
        marcsmith fix export.mrc --out corrige.mrc --output changements.csv --lang fr
        marcsmith fix export.mrc --out corrige.mrc --also utf-8 --skip series

      code de sortie : 0 il ne reste aucune erreur; 1 il en reste; 2 rien n'a été écrit
  word-repair: {en: REPAIR, fr: CORRECTION}
  fix-files:
    en: ISO 2709, MARCXML, MARC-in-JSON or .mrk; an archive or a folder of them; - for standard input
    fr: ISO 2709, MARCXML, MARC-in-JSON ou .mrk; une archive ou un dossier; - pour l'entrée standard
  fix-out:
    en: write every record, mended or not, into FILE
    fr: écrire toutes les notices, corrigées ou non, dans le FICHIER
  fix-also:
    en: also make this repair, which loses or guesses something; repeatable
    fr: faire aussi cette correction, qui perd ou devine quelque chose; répétable
  fix-skip: {en: leave out this repair; repeatable, fr: omettre cette correction; répétable}
  fix-dry-run: {en: "give the report, and write no records", fr: produire le rapport sans écrire de notices}
  fix-schema:
    en: "the schema folder (default: the packaged schema)"
    fr: "le dossier du schéma (par défaut : le schéma fourni)"
  fix-format:
    en: take every record for this format, whatever its leader says
    fr: traiter chaque notice selon ce format, quoi qu'en dise son guide
  fix-ignore:
    en: leave these findings alone, named as for validate; repeatable
    fr: ne pas toucher à ces signalements, désignés comme pour validate; répétable
  fix-report:
    en: "default: csv or jsonl where the name after --output ends so, else text"
    fr: "la forme du rapport (par défaut : csv ou jsonl si le nom donné à --output finit ainsi, sinon text)"
  fix-summary: {en: give only the count of each repair, fr: ne donner que le décompte de chaque correction}

  command-explain:
    en: show what the schema says of a field
    fr: afficher ce que le schéma dit d'une zone
  command-explain-examples:
    en: |
      examples:
        marcsmith explain bibliographic 045
        marcsmith explain authority 782 --lang fr
        marcsmith explain bib 049 --profile oclc
    fr: |
      exemples :
        marcsmith explain bibliographic 045 --lang fr
        marcsmith explain authority 782 --lang fr
        marcsmith explain bib 049 --profile oclc --lang fr
  explain-format:
    en: such as bibliographic, or just bib
    fr: par exemple bibliographic, ou simplement bib
  explain-tag: {en: "such as 245; the leader is LDR", fr: "par exemple 245; LDR pour le guide"}

  command-diff:
    en: say what changed between two schemas, git revisions or years
    fr: dire ce qui a changé entre deux schémas, deux révisions git ou deux années
  command-diff-examples:
    en: |
      examples:
        marcsmith diff HEAD schema
        marcsmith diff packaged schema
        marcsmith diff HEAD . --profile house.yaml
        marcsmith diff 2021 2022 --lang fr
        marcsmith diff v1.0 main --report markdown > release-note.md
    fr: |
      exemples :
        marcsmith diff HEAD schema --lang fr
        marcsmith diff packaged schema --lang fr
        marcsmith diff HEAD . --profile maison.yaml --lang fr
        marcsmith diff 2021 2022 --lang fr --report markdown
  diff-old:
    en: a schema folder, the word packaged, a git revision or a year
    fr: un dossier de schéma, le mot packaged (le schéma fourni), une révision git ou une année
  diff-new: {en: likewise, fr: de même}

  command-import:
    en: turn an Avram schema into a schema folder
    fr: convertir un schéma Avram en dossier de schéma
  command-import-examples:
    en: |
      examples:
        marcsmith import unimarc.json --format unimarc --out schema
        marcsmith generate --schema schema
    fr: |
      exemples :
        marcsmith import unimarc.json --format unimarc --out schema
        marcsmith generate --schema schema
  import-avram: {en: the Avram schema to read, fr: le schéma Avram à lire}
  import-format:
    en: the name to give the format, such as authority or unimarc
    fr: le nom à donner au format, par exemple authority ou unimarc
  import-out:
    en: the schema folder to make, or to add the format to; no file in it is replaced
    fr: le dossier de schéma à créer, ou auquel ajouter le format; aucun fichier n'y est remplacé
