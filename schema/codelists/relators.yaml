# yaml-language-server: $schema=../metaschema.json
label: {en: Relator codes, fr: Codes de relation}
suffix: "[.,]?"
codes:
  abr: {en: Abridger, fr: Abréviateur}
  acp: {en: Art copyist, fr: Copiste d'art}
  act: {en: Actor, fr: "Acteur, comédien"}
  adi: {en: Art director, fr: Directeur artistique (décors), machine_translated: true}
  adp: {en: Adapter, fr: Adaptateur}
  aft:
    label: {en: "Author of afterword, colophon, etc.", fr: "Auteur de postface, achevé d'imprimer, etc."}
    history:
      - {change: obsolete}
  anc: {en: Announcer, fr: Annonceur}
  anl: {en: Analyst, fr: Analyste}
  anm: {en: Animator, fr: Animateur}
  ann: {en: Annotator, fr: Annotateur}
  ant: {en: Bibliographic antecedent, fr: Antécédent bibliographique}
  ape: {en: Appellee, fr: Intimé}
  apl: {en: Appellant, fr: Appelant}
  app: {en: Applicant, fr: Candidat}
  aqt:
    en: Author in quotations or text abstracts
    fr: Auteur mentionné dans une citation ou des extraits de textes
  arc: {en: Architect, fr: Architecte}
  ard: {en: Artistic director, fr: Directeur artistique}
  arr: {en: Arranger, fr: Arrangeur}
  art: {en: Artist, fr: Artiste}
  asg: {en: Assignee, fr: Cessionnaire}
  asn: {en: Associated name, fr: Nom associé}
  ato: {en: Autographer, fr: Signataire autographe}
  att: {en: Attributed name, fr: Nom attribué}
  auc: {en: Auctioneer, fr: Commissaire-priseur}
  aud: {en: Author of dialog, fr: Auteur du dialogue}
  aue: {en: Audio engineer, fr: Ingénieur du son}
  aui:
    label: {en: "Author of introduction, etc.", fr: "Auteur de l'introduction, etc."}
    history:
      - {change: obsolete}
  aup: {en: Audio producer, fr: Producteur audio}
  aus: {en: Screenwriter, fr: Auteur de scénario, machine_translated: true}
  aut: {en: Author, fr: Auteur}
  bdd: {en: Binding designer, fr: Concepteur de reliures}
  bjd: {en: Bookjacket designer, fr: Concepteur de jaquettes}
  bka: {en: Book artist, fr: Artiste du livre}
  bkd: {en: Book designer, fr: Dessinateur-maquettiste}
  bkp: {en: Book producer, fr: Producteur de livres}
  blw: {en: Blurb writer, fr: Auteur de la notice publicitaire}
  bnd: {en: Binder, fr: Relieur}
  bpd: {en: Bookplate designer, fr: Concepteur d'ex-libris}
  brd: {en: Broadcaster, fr: Diffuseur}
  brl: {en: Braille embosser, fr: Embosseur braille}
  bsl: {en: Bookseller, fr: Libraire}
  cad: {en: Casting director, fr: Directeur de casting}
  cas: {en: Caster, fr: Mouleur}
  ccp: {en: Conceptor, fr: Concepteur}
  chr: {en: Choreographer, fr: Chorégraphe}
  clb:
    label: {en: Collaborator, fr: Collaborateur}
    history:
      - {change: obsolete}
  cli: {en: Client, fr: Client}
  cll: {en: Calligrapher, fr: Calligraphe, machine_translated: true}
  clr: {en: Colorist, fr: Coloriste}
  clt: {en: Collotyper, fr: Responsable de la phototypie}
  cmm: {en: Commentator, fr: Commentateur}
  cmp: {en: Composer, fr: Compositeur}
  cmt: {en: Compositor, fr: Compositeur (imprimerie)}
  cnd: {en: Conductor, fr: Chef d'orchestre}
  cng: {en: Cinematographer, fr: Directeur de la photographie}
  cns: {en: Censor, fr: Censeur}
  coe: {en: Contestant-appellee, fr: Contestant-intimé}
  col: {en: Collector, fr: Collectionneur}
  com: {en: Compiler, fr: Compilateur}
  con: {en: Conservator, fr: Conservateur}
  cop: {en: Camera operator, fr: Opérateur de caméra}
  cor: {en: Collection registrar, fr: Registraire de collections, machine_translated: true}
  cos: {en: Contestant, fr: Contestant}
  cot: {en: Contestant-appellant, fr: Contestant-appelant}
  cou: {en: Court governed, fr: Tribunal régi, machine_translated: true}
  cov: {en: Cover designer, fr: Concepteur de pages couvertures}
  cpc: {en: Copyright claimant, fr: Demandeur du droit d'auteur}
  cpe: {en: Complainant-appellee, fr: Plaignant-intimé}
  cph: {en: Copyright holder, fr: Titulaire du droit d'auteur}
  cpl: {en: Complainant, fr: Plaignant}
  cpt: {en: Complainant-appellant, fr: Plaignant-appelant}
  cre: {en: Creator, fr: Créateur}
  crp: {en: Correspondent, fr: Correspondant}
  crr: {en: Corrector, fr: Correcteur, machine_translated: true}
  crt: {en: Court reporter, fr: Sténographe judiciaire, machine_translated: true}
  csl: {en: Consultant, fr: Expert-conseil}
  csp: {en: Consultant to a project, fr: Conseiller-expert d'un projet}
  cst: {en: Costume designer, fr: Costumier}
  ctb: {en: Contributor, fr: Contributeur}
  cte: {en: Contestee-appellee, fr: Contesté-intimé}
  ctg: {en: Cartographer, fr: Cartographe}
  ctr: {en: Contractor, fr: Contractant}
  cts: {en: Contestee, fr: Contesté}
  ctt: {en: Contestee-appellant, fr: Contesté-appelant}
  cur: {en: Curator, fr: Conservateur d'exposition}
  cwt: {en: Commentator for written text, fr: Commentateur d'un texte écrit}
  dbd: {en: Dubbing director, fr: Directeur de doublage}
  dbp: {en: Distribution place, fr: Lieu de distribution}
  dfd: {en: Defendant, fr: Défendeur}
  dfe: {en: Defendant-appellee, fr: Défendeur-intimé}
  dft: {en: Defendant-appellant, fr: Défendeur-appelant}
  dgc: {en: Degree committee member, fr: Membre du jury de thèse}
  dgg: {en: Degree granting institution, fr: Institution émettrice d'un diplôme}
  dgs: {en: Degree supervisor, fr: Directeur de thèse}
  dis: {en: Dissertant, fr: Doctorant}
  djo: {en: DJ, fr: Disque-jockey}
  dln: {en: Delineator, fr: Dessinateur}
  dnc: {en: Dancer, fr: Danseur}
  dnr: {en: Donor, fr: Donateur}
  dpc: {en: Depicted, fr: Entité illustrée}
  dpt: {en: Depositor, fr: Déposant}
  drm: {en: Draftsman, fr: Dessinateur technique, machine_translated: true}
  drt: {en: Director, fr: Réalisateur ou metteur en scène, machine_translated: true}
  dsr: {en: Designer, fr: Designer}
  dst: {en: Distributor, fr: Distributeur}
  dtc: {en: Data contributor, fr: Contributeur de données}
  dte: {en: Dedicatee, fr: Dédicataire}
  dtm: {en: Data manager, fr: Gestionnaire de données}
  dto: {en: Dedicator, fr: Auteur d'une dédicace}
  dub: {en: Dubious author, fr: Auteur douteux}
  edc: {en: Editor of compilation, fr: Éditeur de compilation}
  edd: {en: Editorial director, fr: Directeur de publication}
  edm: {en: Editor of moving image work, fr: Monteur d'œuvres d'images animées}
  edt: {en: Editor, fr: Éditeur intellectuel, machine_translated: true}
  egr: {en: Engraver, fr: Graveur}
  elg: {en: Electrician, fr: Électricien}
  elt: {en: Electrotyper, fr: Galvanotypeur}
  eng: {en: Engineer, fr: Ingénieur}
  enj: {en: Enacting jurisdiction, fr: Juridiction promulgatrice}
  etr: {en: Etcher, fr: Aquafortiste}
  evp: {en: Event place, fr: Lieu de l'événement}
  exp: {en: Expert, fr: Expert}
  fac: {en: Facsimilist, fr: Copiste}
  fds: {en: Film distributor, fr: Distributeur de films}
  fld: {en: Field director, fr: Directeur de terrain, machine_translated: true}
  flm: {en: Film editor, fr: Monteur de film}
  fmd: {en: Film director, fr: Réalisateur de films}
  fmk: {en: Filmmaker, fr: Cinéaste}
  fmo: {en: Former owner, fr: Ancien propriétaire}
  fmp: {en: Film producer, fr: Producteur de films}
  fnd: {en: Funder, fr: Bailleur de fonds}
  fon: {en: Founder, fr: Fondateur}
  fpy: {en: First party, fr: Première partie}
  frg: {en: Forger, fr: Faussaire}
  gdv: {en: Game developer, fr: Développeur de jeu}
  gis: {en: Geographic information specialist, fr: Spécialiste d'information géographique}
  grt:
    label: {en: Graphic technician, fr: Technicien graphiste}
    history:
      - {change: obsolete}
  his: {en: Host institution, fr: Institution hôte}
  hnr: {en: Honoree, fr: Personne honorée}
  hst: {en: Host, fr: Hôte}
  ill: {en: Illustrator, fr: Illustrateur}
  ilu: {en: Illuminator, fr: Enlumineur}
  ink: {en: Inker, fr: Encreur, machine_translated: true}
  ins: {en: Inscriber, fr: Auteur d'un envoi, machine_translated: true}
  inv: {en: Inventor, fr: Inventeur}
  isb: {en: Issuing body, fr: Organisme émetteur}
  itr: {en: Instrumentalist, fr: Instrumentiste}
  ive: {en: Interviewee, fr: Personne interrogée}
  ivr: {en: Interviewer, fr: Interviewer}
  jud: {en: Judge, fr: Juge}
  jug: {en: Jurisdiction governed, fr: Juridiction régie}
  lbr: {en: Laboratory, fr: Laboratoire}
  lbt: {en: Librettist, fr: Librettiste}
  ldr: {en: Laboratory director, fr: Directeur de laboratoire}
  led: {en: Lead, fr: Chef}
  lee: {en: Libelee-appellee, fr: Partie adverse-intimé}
  lel: {en: Libelee, fr: Partie adverse}
  len: {en: Lender, fr: Prêteur}
  let: {en: Libelee-appellant, fr: Partie adverse-appelant}
  lgd: {en: Lighting designer, fr: Éclairagiste}
  lie: {en: Libelant-appellee, fr: Requérant-intimé}
  lil: {en: Libelant, fr: Requérant}
  lit: {en: Libelant-appellant, fr: Requérant-appelant}
  lsa: {en: Landscape architect, fr: Architecte-paysagiste}
  lse: {en: Licensee, fr: Preneur de licence}
  lso: {en: Licensor, fr: Donneur de licence}
  ltg: {en: Lithographer, fr: Lithographe}
  ltr: {en: Letterer, fr: Lettreur, machine_translated: true}
  lyr: {en: Lyricist, fr: Parolier}
  mcp: {en: Music copyist, fr: Copiste de musique}
  mdc: {en: Metadata contact, fr: Agent de liaison sur les métadonnées}
  med: {en: Medium, fr: Médium}
  mfp: {en: Manufacture place, fr: Lieu de fabrication}
  mfr: {en: Manufacturer, fr: Fabricant}
  mka: {en: Makeup artist, fr: Maquilleur}
  mod: {en: Moderator, fr: Animateur de débat}
  mon: {en: Monitor, fr: Moniteur}
  mrb: {en: Marbler, fr: Marbreur, machine_translated: true}
  mrk: {en: Markup editor, fr: Éditeur de langage balisé}
  msd: {en: Musical director, fr: Directeur musical}
  mte: {en: Metal-engraver, fr: Graveur sur métal}
  mtk: {en: Minute taker, fr: Procès-verbaliste}
  mup: {en: Music programmer, fr: Programmateur musical}
  mus: {en: Musician, fr: Musicien}
  mxe: {en: Mixing engineer, fr: Mixeur de son}
  nan: {en: News anchor, fr: Présentateur de journal télévisé}
  nrt: {en: Narrator, fr: Narrateur}
  onp: {en: Onscreen participant, fr: Participant à l'écran}
  opn: {en: Opponent, fr: Opposant}
  org: {en: Originator, fr: Initiateur}
  orm: {en: Organizer, fr: Organisateur}
  osp: {en: Onscreen presenter, fr: Présentateur à l'écran}
  oth: {en: Other, fr: Autre}
  own: {en: Owner, fr: Propriétaire}
  pad: {en: Place of address, fr: Lieu de destination, machine_translated: true}
  pan: {en: Panelist, fr: Panéliste}
  pat: {en: Patron, fr: Mécène}
  pbd: {en: Publishing director, fr: Directeur de la publication}
  pbl: {en: Publisher, fr: Éditeur}
  pdr: {en: Project director, fr: Directeur de projet}
  pfr: {en: Proofreader, fr: Correcteur d'épreuves}
  pht: {en: Photographer, fr: Photographe}
  plt: {en: Platemaker, fr: Clicheur}
  pma: {en: Permitting agency, fr: Agence de réglementation}
  pmn: {en: Production manager, fr: Directeur de production}
  pnc: {en: Penciller, fr: Crayonneur, machine_translated: true}
  pop: {en: Printer of plates, fr: Imprimeur de planches}
  ppm: {en: Papermaker, fr: Papetier}
  ppt: {en: Puppeteer, fr: Marionnettiste}
  pra: {en: Praeses, fr: Praeses}
  prc: {en: Process contact, fr: Agent de liaison du processus}
  prd: {en: Production personnel, fr: Personnel de la réalisation}
  pre: {en: Presenter, fr: Présentateur}
  prf: {en: Performer, fr: Interprète}
  prg: {en: Programmer, fr: Programmeur}
  prm: {en: Printmaker, fr: Graveur (arts visuels)}
  prn: {en: Production company, fr: Société de production}
  pro: {en: Producer, fr: Producteur}
  prp: {en: Production place, fr: Lieu de production}
  prs: {en: Production designer, fr: Chef décorateur}
  prt: {en: Printer, fr: Imprimeur}
  prv: {en: Provider, fr: Fournisseur}
  pta: {en: Patent applicant, fr: Demandeur de brevet}
  pte: {en: Plaintiff-appellee, fr: Demandeur-intimé}
  ptf: {en: Plaintiff, fr: Demandeur}
  pth: {en: Patent holder, fr: Titulaire de brevet}
  ptt: {en: Plaintiff-appellant, fr: Demandeur-appelant}
  pup: {en: Publication place, fr: Lieu de publication}
  rap: {en: Rapporteur, fr: Rapporteur}
  rbr: {en: Rubricator, fr: Rubricateur, machine_translated: true}
  rcd: {en: Recordist, fr: Opérateur d'enregistrement}
  rce: {en: Recording engineer, fr: Preneur de son}
  rcp: {en: Addressee, fr: Destinataire}
  rdd: {en: Radio director, fr: Réalisateur d'émissions de radio}
  red: {en: Redaktor, fr: Rédacteur}
  ren: {en: Renderer, fr: Perspectiviste}
  res: {en: Researcher, fr: Chercheur}
  rev: {en: Reviewer, fr: Critique, machine_translated: true}
  rpc: {en: Radio producer, fr: Producteur d'émissions de radio}
  rps: {en: Repository, fr: Service d'archives}
  rpt: {en: Reporter, fr: Reporteur}
  rpy: {en: Responsible party, fr: Partie responsable}
  rse: {en: Respondent-appellee, fr: Répondant-intimé}
  rsg: {en: Restager, fr: Metteur en scène d'une reprise, machine_translated: true}
  rsp: {en: Respondent, fr: Répondant}
  rsr: {en: Restorationist, fr: Restaurateur, machine_translated: true}
  rst: {en: Respondent-appellant, fr: Répondant-appelant}
  rth: {en: Research team head, fr: Chef d'équipe de chercheurs}
  rtm: {en: Research team member, fr: Membre d'équipe de chercheurs}
  rxa: {en: Remix artist, fr: Remixeur}
  sad: {en: Scientific advisor, fr: Conseiller scientifique}
  sce: {en: Scenarist, fr: Scénariste}
  scl: {en: Sculptor, fr: Sculpteur}
  scr: {en: Scribe, fr: Scribe}
  sde: {en: Sound engineer, fr: Opérateur du son}
  sds: {en: Sound designer, fr: Concepteur du son}
  sec: {en: Secretary, fr: Secrétaire}
  sfx: {en: Special effects provider, fr: Fournisseur d'effets spéciaux}
  sgd: {en: Stage director, fr: Metteur en scène}
  sgn: {en: Signer, fr: Signataire}
  sht: {en: Supporting host, fr: Organisme de soutien}
  sll: {en: Seller, fr: Vendeur}
  sng: {en: Singer, fr: Chanteur}
  spk: {en: Speaker, fr: Intervenant}
  spn: {en: Sponsor, fr: Commanditaire}
  spy: {en: Second party, fr: Deuxième partie}
  srv: {en: Surveyor, fr: Arpenteur}
  std: {en: Set designer, fr: Décorateur de scène}
  stg: {en: Setting, fr: Lieu de l'action, machine_translated: true}
  stl: {en: Storyteller, fr: Conteur}
  stm: {en: Stage manager, fr: Régisseur de plateau}
  stn: {en: Standards body, fr: Organisme de normalisation}
  str: {en: Stereotyper, fr: Stéréotypeur}
  swd: {en: Software developer, fr: Développeur de logiciel}
  tad: {en: Technical advisor, fr: Conseiller technique, machine_translated: true}
  tau: {en: Television writer, fr: Scénariste de télévision}
  tcd: {en: Technical director, fr: Directeur technique}
  tch: {en: Teacher, fr: Professeur}
  ths: {en: Thesis advisor, fr: Directeur de thèse}
  tld: {en: Television director, fr: Réalisateur d'émissions de télévision}
  tlg: {en: Television guest, fr: Invité à la télévision}
  tlh: {en: Television host, fr: Animateur de télévision}
  tlp: {en: Television producer, fr: Producteur d'émissions de télévision}
  trc: {en: Transcriber, fr: Transcripteur}
  trl: {en: Translator, fr: Traducteur}
  tyd: {en: Type designer, fr: Concepteur de caractères typographiques}
  tyg: {en: Typographer, fr: Typographe}
  uvp: {en: University place, fr: Lieu universitaire}
  vac: {en: Voice actor, fr: Acteur vocal, machine_translated: true}
  vdg: {en: Videographer, fr: Vidéaste}
  vfx: {en: Visual effects provider, fr: Fournisseur d'effets visuels}
  voc:
    label: {en: Vocalist, fr: Chanteur}
    history:
      - {change: obsolete}
  wac: {en: Writer of added commentary, fr: Auteur de commentaire ajouté}
  wal: {en: Writer of added lyrics, fr: Auteur de paroles ajoutées}
  wam:
    en: Writer of accompanying material
    fr: Auteur du matériel d'accompagnement
    machine_translated: true
  wat: {en: Writer of added text, fr: Auteur de texte ajouté}
  waw: {en: Writer of afterword, fr: Postfacier, machine_translated: true}
  wdc: {en: Woodcutter, fr: Xylographe}
  wde: {en: Wood engraver, fr: Graveur sur bois de bout}
  wfs: {en: Writer of film story, fr: Auteur de l'histoire d'un film, machine_translated: true}
  wft: {en: Writer of intertitles, fr: Auteur d'intertitres, machine_translated: true}
  wfw: {en: Writer of foreword, fr: Auteur d'avant-propos, machine_translated: true}
  win: {en: Writer of introduction, fr: Auteur d'introduction}
  wit: {en: Witness, fr: Témoin}
  wpr: {en: Writer of preface, fr: Préfacier}
  wst: {en: Writer of supplementary textual content, fr: Auteur de contenu textuel supplémentaire}
  wts:
    en: Writer of television story
    fr: Auteur de l'histoire d'une émission de télévision
    machine_translated: true
