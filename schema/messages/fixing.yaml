# yaml-language-server: $schema=../metaschema.json
# What `marcsmith fix` says. The label of a repair stands with that repair, apart from these two.
messages:
  repair-lengths: {en: Lengths and directory written afresh, fr: Longueurs et répertoire recalculés}
  repair-utf-8: {en: Text converted to UTF-8, fr: Texte converti en UTF-8}

  # A record that is left as it was
  left-unreadable:
    en: "Left as it was, because it cannot be read whole. {cause}"
    fr: "Laissée telle quelle, car elle ne peut pas être lue en entier. {cause}"
  left-unlisted:
    en: Left as it was, because it holds data that its directory does not list.
    fr: Laissée telle quelle, car elle contient des données que son répertoire ne mentionne pas.
  left-new-error:
    en: "Left as it was, because it would get an error that it did not have. {cause}"
    fr: "Laissée telle quelle, car elle aurait une erreur qu'elle n'avait pas. {cause}"
  left-endless:
    en: "Left as it was, because its repairs never put an end to this finding. {cause}"
    fr: "Laissée telle quelle, car ses corrections ne viennent jamais à bout de ce signalement. {cause}"
  left-too-long:
    en: Left as it was, because it would no longer fit in ISO 2709.
    fr: Laissée telle quelle, car elle serait trop longue pour l'ISO 2709.
  left-unwritable:
    en: Left as it was, because the mended record would not read back the same.
    fr: Laissée telle quelle, car la notice corrigée ne se relirait pas à l'identique.
  left-lengths:
    en: Left as it was, because it cannot be written again without the repair "lengths".
    fr: Laissée telle quelle, car elle ne peut pas être réécrite sans la correction « lengths ».
  outside:
    en: "{cause} Only records are copied."
    fr: "{cause} Seules les notices sont copiées."

  # The closing count
  offers: {en: "With --also, these could be mended too:", fr: "L'option --also permettrait aussi ces corrections :"}
  closing:
    en: "{records}. Mended: {mended}. Could not be mended safely: {left}. Remaining: {errors}, {warnings}."
    fr: "{records}. Corrigées : {mended}. Impossibles à corriger sans risque : {left}. Il reste {errors} et {warnings}."
  dry-run: {en: "This was a dry run: no record was written.", fr: "Simple essai : aucune notice n'a été écrite."}

  # Why nothing is written
  no-out:
    en: give --out FILE for the mended records, or --dry-run for the report alone.
    fr: indiquez --out FICHIER pour obtenir les notices corrigées, ou --dry-run pour le rapport seul.
  unknown:
    en: 'there is no repair "{name}". Try: {names}.'
    fr: "la correction « {name} » n'existe pas. Essayez : {names}."
  cannot-write:
    en: fix writes ISO 2709, MARCXML, MARC-in-JSON and MarcEdit text, and this file is in none of them. Export the records in one of those, or use --dry-run.
    fr: fix écrit l'ISO 2709, le MARCXML, le MARC-in-JSON et le texte de MarcEdit, et ce fichier n'en fait pas partie. Exportez les notices sous l'une de ces formes, ou utilisez --dry-run.
  other-ending:
    en: "fix keeps the serialization of its input, and this name promises something else. End it with {ending}."
    fr: "fix conserve la sérialisation de son entrée, et ce nom annonce autre chose. Terminez-le par {ending}."
  mixed:
    en: its serialization differs from that of the files before it. Nothing was written; mend each kind in a run of its own.
    fr: sa sérialisation diffère de celle des fichiers précédents. Rien n'a été écrit; corrigez chaque type séparément.
  too-large:
    en: "record {number} is over the size limit and cannot be copied, so nothing was written."
    fr: "la notice {number} dépasse la taille limite et ne peut pas être copiée; rien n'a donc été écrit."
  damaged:
    en: "records may be missing, so nothing was written. {cause}"
    fr: "il manque peut-être des notices; rien n'a donc été écrit. {cause}"
  no-records: {en: no record was found., fr: aucune notice n'a été trouvée.}
