# yaml-language-server: $schema=../metaschema.json
# What the commands say of their own work. It is always read from the packaged schema.
messages:
  project: {en: "Using {file}", fr: "Utilisation de {file}"}
  project-with: {en: "Using {file}: {flags}", fr: "Utilisation de {file} : {flags}"}
  misnamed-project:
    en: "marcsmith: {found} is not read; name it {file}"
    fr: "marcsmith : {found} n'est pas lu; nommez-le {file}"
  unfit-name:
    en: "marcsmith: this system names files in {encoding}, which cannot hold {name}; set PYTHONUTF8=1"
    fr: "marcsmith : ce système nomme les fichiers en {encoding}, ce qui exclut {name}; définissez PYTHONUTF8=1"
  own-schema: {en: "Using the schema in {folder}", fr: "Utilisation du schéma du dossier {folder}"}
  packaged-schema: {en: Using the packaged schema, fr: Utilisation du schéma fourni}
  unused-schema:
    en: "marcsmith: using the packaged schema, not ./schema; add --schema schema to use that one"
    fr: "marcsmith : le schéma fourni est utilisé, et non ./schema; ajoutez --schema schema pour utiliser celui-ci"

  created: {en: "Created {path}", fr: "Créé : {path}"}
  kept: {en: "Kept {path}, which was there already", fr: "Conservé : {path}, qui existait déjà"}
  next-here:
    en: "Next, run: marcsmith validate records.mrk"
    fr: "Lancez ensuite : marcsmith validate notices.mrk"
  next-there:
    en: "Next, go to {folder} and run: marcsmith validate records.mrk"
    fr: "Allez ensuite dans {folder} et lancez : marcsmith validate notices.mrk"

  slip: {en: "{file}:{line}: warning: {rule}:", fr: "{file}:{line}: avertissement : {rule} :"}
  sound: {en: "No problems in {fields} of {formats}", fr: "Aucun problème dans {fields} de {formats}"}
  nothing-written: {en: "{problems}; nothing was written", fr: "{problems}; rien n'a été écrit"}
  no-such-field:
    en: "--fields: no format has a field {tag}; name tags or blocks, such as 245,6XX"
    fr: "--fields : aucun format n'a de zone {tag}; nommez des étiquettes ou des blocs, par exemple 245,6XX"
  generated:
    en: "{written} written, {unchanged} unchanged, {removed} removed in {out}"
    fr: "Fichiers de {out} : écrits, {written}; inchangés, {unchanged}; supprimés, {removed}"
  checked:
    en: "{written} to write, {unchanged} unchanged, {removed} to remove in {out}: {verdict}"
    fr: "Fichiers de {out} : à écrire, {written}; inchangés, {unchanged}; à supprimer, {removed} : {verdict}"
  drift: {en: run marcsmith generate, fr: lancez marcsmith generate}
  no-drift: {en: up to date, fr: tout est à jour}
  out-of-date: {en: "out of date: {path}", fr: "à mettre à jour : {path}"}
  stale: {en: "stale: {path}", fr: "à supprimer : {path}"}
  more: {en: "... and {number} more", fr: "... et {number} de plus"}
  watching: {en: "Watching for changes; Ctrl-C stops", fr: "En attente de modifications; Ctrl-C pour arrêter"}

  lost: {en: "Not carried over:", fr: "Non repris :"}
  supplied: {en: "Filled in:", fr: "Complété :"}
  imported:
    en: "Imported {fields} into {out}: {files} written, {lost} left out"
    fr: "Importation de {fields} dans {out} : {files}; non repris : {lost}"
  nothing: {en: nothing, fr: rien}

  field: {en: "{number} field", fr: "{number} zone"}
  fields: {en: "{number} fields", fr: "{number} zones"}
  file: {en: "{number} file", fr: "{number} fichier"}
  files: {en: "{number} files", fr: "{number} fichiers"}
  format: {en: "{number} format", fr: "{number} format"}
  formats: {en: "{number} formats", fr: "{number} formats"}
  problem: {en: "{number} problem", fr: "{number} problème"}
  problems: {en: "{number} problems", fr: "{number} problèmes"}
  thing: {en: "{number} thing", fr: "{number} élément"}
  things: {en: "{number} things", fr: "{number} éléments"}
  warning: {en: "{number} warning", fr: "{number} avertissement"}
  warnings: {en: "{number} warnings", fr: "{number} avertissements"}
