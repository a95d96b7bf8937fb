# yaml-language-server: $schema=../metaschema.json
tag: "066"
use: bibliographic/066
definition:
  en: >-
    Warns that a MARC-8 record switches to other character sets, such as Cyrillic or Greek, and identifies
    them by their escape sequences. A Unicode record does not carry it.
  fr: >-
    Avertit qu'une notice en MARC-8 fait appel à d'autres jeux de caractères, comme le cyrillique ou le
    grec, et les désigne par leur séquence d'échappement. Une notice en Unicode ne porte pas cette zone.
