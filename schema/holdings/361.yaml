# yaml-language-server: $schema=../metaschema.json
tag: "361"
use: bibliographic/361
definition:
  en: >-
    One step in the history of a particular copy: who owned or kept it, when, and what mark shows it.
    Names and terms have their own subfields, so they can be indexed and linked, unlike a provenance note
    in prose.
  fr: >-
    Une étape de l'histoire d'un exemplaire : qui l'a possédé ou conservé, quand, et quelle marque en
    témoigne. Les noms et les termes ont leurs propres sous-zones et peuvent donc être indexés et liés, à
    la différence d'une note de provenance rédigée.
subfields:
  "f":
    definition:
      en: >-
        A term, preferably from a thesaurus, for the mark that shows the ownership, such as a bookplate or
        stamp, or for the kind of copy, such as a presentation copy.
      fr: >-
        Terme, tiré de préférence d'un thésaurus, qui désigne la marque attestant la propriété, comme un
        ex-libris ou une estampille, ou le genre d'exemplaire, comme un exemplaire d'hommage.
  "o":
    definition:
      en: The kind of event, such as former ownership, acquisition, loan or withdrawal.
      fr: "Nature de l'événement : ancienne appartenance, acquisition, prêt, retrait, etc."
  "y":
    definition:
      en: The number that identifies the copy. It may be the same as this record's 001.
      fr: Numéro qui identifie l'exemplaire. Il peut être le même que celui de la zone 001 de la présente notice.
examples:
  - "361 1#$oFormer ownership$5CaOTU$sRB 4417$aLaurier, Wilfrid, 1841-1919$fBookplate$lcirca 1900"
