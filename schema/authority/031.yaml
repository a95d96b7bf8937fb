# yaml-language-server: $schema=../metaschema.json
tag: "031"
use: bibliographic/031
definition:
  en: >-
    The opening notes of a piece of music, written in a plain-text code such as Plaine & Easie. They tell
    apart works whose titles are alike.
  fr: >-
    Premières notes d'une pièce musicale, transcrites dans un code en caractères ordinaires comme Plaine &
    Easie. Elles distinguent des œuvres aux titres semblables.
examples:
  - "031 ##$a1$b1$c1$dAllegro con brio$gG-2$nbBEA$o2/4$p8-'GGG/2E/8-FFF/2D/$2pe"
