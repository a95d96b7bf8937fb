# yaml-language-server: $schema=../metaschema.json
tag: "052"
use: bibliographic/052
definition:
  en: >-
    The place in the heading, expressed by its number in class G of the Library of Congress Classification
    or in a like scheme. It can reach down to a county or town, which 043 cannot.
  fr: >-
    Lieu nommé dans la vedette, exprimé par son indice dans la classe G de la classification de la Library
    of Congress ou dans un système semblable. Il peut désigner un comté ou une ville, ce que la zone 043
    ne permet pas.
indicator1: {history: []}
subfields: {without: ["c"]}
examples:
  - "052 ##$a3454$bM6"
