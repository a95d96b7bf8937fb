# yaml-language-server: $schema=../metaschema.json
tag: "380"
use: bibliographic/380
definition:
  en: >-
    What kind of work this is, such as a novel, an opera or a film. It often supplies the qualifier that
    separates two works of the same title.
  fr: >-
    Genre auquel appartient l'œuvre, par exemple roman, opéra ou film. Il fournit souvent le qualificatif
    qui distingue deux œuvres de même titre.
subfields: {without: ["3"]}
examples:
  - "380 ##$aNovels$2lcgft"
  - "380 ##$aRomans$2rvmgf"
