# yaml-language-server: $schema=../metaschema.json
# What the fields of the community information format have in common.
conventions:
  short-names-of-days:
    label: {en: Abbreviations, fr: Abréviations}
    definition:
      en: In an English record, the days may be shortened to Su, M, Tu, W, Th, F and Sa.
      fr: Dans une notice en anglais, les jours peuvent s'abréger en Su, M, Tu, W, Th, F et Sa.

  title-after-name-drops-article:
    label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: In a name followed by a title, the title and its parts lose their initial article too.
      fr: Dans un nom suivi d'un titre, le titre et ses parties perdent aussi leur article initial.
