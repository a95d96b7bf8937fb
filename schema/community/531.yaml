# yaml-language-server: $schema=../metaschema.json
tag: "531"
label:
  en: Eligibility, fees, procedures note
  fr: Note sur l'admissibilité, les frais et les formalités
  machine_translated: true
definition:
  en: >-
    What it takes to get the service: who qualifies, the cost, how to apply, what papers to bring and how
    long the wait is.
  fr: >-
    Ce qu'il faut pour obtenir le service : conditions d'admissibilité, coût, marche à suivre, pièces à
    fournir et délai d'attente.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Eligibility, fr: Admissibilité, machine_translated: true}
    definition:
      en: Who may use the service, attend or join, such as by age, income or place of residence.
      fr: >-
        Qui peut recourir au service, assister ou adhérer, par exemple selon l'âge, le revenu ou le lieu de
        résidence.
    repeatable: false
  "b":
    label: {en: Fee, fr: Frais, machine_translated: true}
    definition:
      en: >-
        What the service, membership or admission costs, and how to pay. Charges for rooms and equipment go
        in 311 and 312.
      fr: >-
        Coût du service, de l'adhésion ou de l'entrée, et mode de paiement. Les tarifs des salles et du
        matériel vont en 311 et 312.
    repeatable: true
  "c":
    label: {en: Admission procedures, fr: Formalités d'admission, machine_translated: true}
    definition:
      en: How to apply or get in, such as by telephone, referral or invitation.
      fr: Façon de s'inscrire ou d'être admis, par exemple par téléphone, sur recommandation ou sur invitation.
    repeatable: false
  "d":
    label: {en: Documents required, fr: Documents requis, machine_translated: true}
    definition:
      en: The papers or other things to bring, such as proof of address or a ticket.
      fr: Pièces ou autres objets à présenter, comme une preuve de résidence ou un billet.
    repeatable: false
  "e":
    label: {en: Waiting list, fr: Liste d'attente, machine_translated: true}
    definition:
      en: Whether applicants must queue for a place, and any details of the queue.
      fr: Indique s'il faut attendre qu'une place se libère, avec les précisions utiles.
    repeatable: false
  "f":
    label: {en: Waiting period, fr: Délai d'attente, machine_translated: true}
    definition:
      en: How much time must pass before the service can be had.
      fr: Temps qui doit s'écouler avant que l'on puisse obtenir le service.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "531 ##$aCounty residents aged 65 or over;$bno charge;$dproof of address."
  - "531 ##$b10 {dollar} par année;$cinscription sur place."
