# yaml-language-server: $schema=../metaschema.json
tag: "082"
use: bibliographic/082
definition:
  en: >-
    The Dewey number for the resource's field of activity, so that it can be found beside books on the
    same subject.
  fr: >-
    Indice Dewey correspondant au domaine d'activité de la ressource, qui permet de la trouver auprès des
    livres sur le même sujet.
indicator1: {codes: {without: ["#", "2"]}}
indicator2:
  label: {en: Source of call number, fr: Source de la cote, machine_translated: true}
  codes:
    "#": {formerly: []}
subfields:
  without: ["7"]
  "a":
    definition:
      en: >-
        The Dewey number for the entity's field of activity, with any slashes that show where it may be
        shortened.
      fr: >-
        Indice Dewey du domaine d'activité de l'entité, avec les barres obliques qui montrent, le cas
        échéant, où l'abréger.
  "b": {formerly: []}
conventions:
  - without: [space-before-dewey-series-mark, dewey-brackets-are-supplied, one-dewey-designation-a-field]
examples:
  - "082 04$a363.883$223"
