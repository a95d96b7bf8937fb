# yaml-language-server: $schema=../metaschema.json
tag: "857"
use: holdings/857
indicator2:
  definition:
    en: Always blank in this format. The other values are listed, but are not used here.
    fr: Toujours un blanc dans ce format. Les autres valeurs sont énumérées, mais ne s'emploient pas ici.
  codes: {use: relationships-not-used}
