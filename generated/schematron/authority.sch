<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt" xml:lang="en">
  <title>MARC 21: MARC 21 Format for Authority Data</title>
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>
  <p>Generated from schema/authority by &quot;marcsmith generate&quot;. Do not edit.</p>
  <let name="left-brace" value="'{'"/>
  <let name="right-brace" value="'}'"/>
  <let name="local-indicators" value="'9'"/>
  <let name="local-codes" value="concat('9!&quot;#$%&amp;', &quot;'&quot;, '()*+,-./:;&lt;=&gt;?@[\]^_`', $left-brace, '|', $right-brace, '~')"/>
  <let name="ind1-by-tag" value="'
    §010= §
    §014= §
    §016= 7§
    §020= §
    §022= §
    §023=01§
    §024=78§
    §031= §
    §034= §
    §035= §
    §040= §
    §042= §
    §043= §
    §045= 012§
    §046= §
    §050= §
    §052= 170§
    §053= §
    §055= 01§
    §060= §
    §065= §
    §066= §
    §070= §
    §072= §
    §073= §
    §075= §
    §080= 01§
    §082=017§
    §083=017 2§
    §086= 01§
    §087= 01§
    §100=0132§
    §110=012§
    §111=012§
    §130= §
    §147= §
    §148= §
    §150= §
    §151= §
    §155= §
    §162= §
    §180= §
    §181= §
    §182= §
    §185= §
    §260= §
    §335= §
    §336= §
    §348= §
    §360= §
    §361= 01§
    §368= §
    §370= §
    §371= §
    §372= §
    §373= §
    §374= §
    §375= §
    §376= §
    §377= §
    §378= §
    §380= §
    §381= §
    §382= 0123§
    §383= 01§
    §384= 012§
    §385= §
    §386= §
    §387= §
    §388= 12§
    §400=0132§
    §410=012§
    §411=012§
    §430= §
    §447= §
    §448= §
    §450= §
    §451= §
    §455= §
    §462= §
    §480= §
    §481= §
    §482= §
    §485= §
    §500=0132§
    §510=012§
    §511=012§
    §530= §
    §547= §
    §548= §
    §550= §
    §551= §
    §555= §
    §562= §
    §580= §
    §581= §
    §582= §
    §585= §
    §640=01§
    §641= §
    §642= 01§
    §643= 01§
    §644= 01§
    §645= 01§
    §646= 01§
    §663= §
    §664= §
    §665= §
    §666= §
    §667= §
    §668= §
    §670= §
    §672= §
    §673= §
    §675= §
    §677= §
    §678= 01§
    §680= §
    §681= 0123§
    §682= §
    §688= §
    §700=0132§
    §710=012§
    §711=012§
    §730= §
    §747= §
    §748= §
    §750= §
    §751= §
    §755= §
    §762= §
    §780= §
    §781= §
    §782= §
    §785= §
    §788= §
    §856= 012347§
    §857= 147§
    §883= 012§
    §884= §
    §885= §'"/>
  <let name="ind1-in-words-by-tag" value="'
    §010=#§
    §014=#§
    §016=#, 7§
    §020=#§
    §022=#§
    §023=0, 1§
    §024=7, 8§
    §031=#§
    §034=#§
    §035=#§
    §040=#§
    §042=#§
    §043=#§
    §045=#, 0, 1, 2§
    §046=#§
    §050=#§
    §052=#, 1, 7§
    §053=#§
    §055=#§
    §060=#§
    §065=#§
    §066=#§
    §070=#§
    §072=#§
    §073=#§
    §075=#§
    §080=#, 0, 1§
    §082=0, 1, 7§
    §083=0, 1, 7§
    §086=#, 0, 1§
    §087=#, 0, 1§
    §100=0, 1, 3§
    §110=0, 1, 2§
    §111=0, 1, 2§
    §130=#§
    §147=#§
    §148=#§
    §150=#§
    §151=#§
    §155=#§
    §162=#§
    §180=#§
    §181=#§
    §182=#§
    §185=#§
    §260=#§
    §335=#§
    §336=#§
    §348=#§
    §360=#§
    §361=#, 0, 1§
    §368=#§
    §370=#§
    §371=#§
    §372=#§
    §373=#§
    §374=#§
    §375=#§
    §376=#§
    §377=#§
    §378=#§
    §380=#§
    §381=#§
    §382=#, 0, 1, 2, 3§
    §383=#, 0, 1§
    §384=#, 0, 1, 2§
    §385=#§
    §386=#§
    §387=#§
    §388=#, 1, 2§
    §400=0, 1, 3§
    §410=0, 1, 2§
    §411=0, 1, 2§
    §430=#§
    §447=#§
    §448=#§
    §450=#§
    §451=#§
    §455=#§
    §462=#§
    §480=#§
    §481=#§
    §482=#§
    §485=#§
    §500=0, 1, 3§
    §510=0, 1, 2§
    §511=0, 1, 2§
    §530=#§
    §547=#§
    §548=#§
    §550=#§
    §551=#§
    §555=#§
    §562=#§
    §580=#§
    §581=#§
    §582=#§
    §585=#§
    §640=0, 1§
    §641=#§
    §642=#§
    §643=#§
    §644=#§
    §645=#§
    §646=#§
    §663=#§
    §664=#§
    §665=#§
    §666=#§
    §667=#§
    §668=#§
    §670=#§
    §672=#§
    §673=#§
    §675=#§
    §677=#§
    §678=#, 0, 1§
    §680=#§
    §681=#§
    §682=#§
    §688=#§
    §700=0, 1, 3§
    §710=0, 1, 2§
    §711=0, 1, 2§
    §730=#§
    §747=#§
    §748=#§
    §750=#§
    §751=#§
    §755=#§
    §762=#§
    §780=#§
    §781=#§
    §782=#§
    §785=#§
    §788=#§
    §856=#, 0, 1, 2, 3, 4, 7§
    §857=#, 1, 4, 7§
    §883=#, 0, 1, 2§
    §884=#§
    §885=#§'"/>
  <let name="ind2-by-tag" value="'
    §010= §
    §014= §
    §016= §
    §020= §
    §022= §
    §023= §
    §024= §
    §031= §
    §034= 01§
    §035= §
    §040= §
    §042= §
    §043= §
    §045= §
    §046= §
    §050=04 §
    §052= §
    §053=04 §
    §055=041§
    §060=04§
    §065= §
    §066= §
    §070= §
    §072= 07§
    §073= §
    §075= §
    §080= §
    §082= 04§
    §083=04 §
    §086= §
    §087= §
    §100= 0123456789§
    §110= 0123456789§
    §111= 0123456789§
    §130=0123456789§
    §147= §
    §148= §
    §150= 0123456789§
    §151= 0123456789§
    §155= §
    §162= §
    §180= §
    §181= §
    §182= §
    §185= §
    §260= §
    §335= §
    §336= §
    §348= §
    §360= §
    §361= §
    §368= §
    §370= §
    §371= §
    §372= §
    §373= §
    §374= §
    §375= §
    §376= §
    §377= 7§
    §378= §
    §380= §
    §381= §
    §382= §
    §383= §
    §384= §
    §385= §
    §386= §
    §387= §
    §388= §
    §400= 0123456789§
    §410= 0123456789§
    §411= 0123456789§
    §430=0123456789§
    §447= §
    §448= §
    §450= 0123456789§
    §451= 0123456789§
    §455= §
    §462= §
    §480= §
    §481= §
    §482= §
    §485= §
    §500= 0123456789§
    §510= 0123456789§
    §511= 0123456789§
    §530=0123456789§
    §547= §
    §548= §
    §550= 0123456789§
    §551= 0123456789§
    §555= §
    §562= §
    §580= §
    §581= §
    §582= §
    §585= §
    §640= §
    §641= §
    §642= §
    §643= §
    §644= §
    §645= §
    §646= §
    §663= §
    §664= §
    §665= §
    §666= §
    §667= §
    §668= §
    §670= §
    §672=0123456789§
    §673=0123456789§
    §675= §
    §677= §
    §678= §
    §680= §
    §681= §
    §682= §
    §688= §
    §700=01234567§
    §710=0123456789§
    §711=01234567§
    §730=01234567§
    §747=01234567§
    §748=01234567§
    §750=01234567§
    §751=01234567§
    §755=01234567§
    §762=01234567§
    §780=01234567§
    §781=01234567§
    §782=01234567§
    §785=01234567§
    §788=01234567§
    §856= 012348§
    §857= 012348§
    §883= §
    §884= §
    §885= §'"/>
  <let name="ind2-in-words-by-tag" value="'
    §010=#§
    §014=#§
    §016=#§
    §020=#§
    §022=#§
    §023=#§
    §024=#§
    §031=#§
    §034=#, 0, 1§
    §035=#§
    §040=#§
    §042=#§
    §043=#§
    §045=#§
    §046=#§
    §050=0, 4§
    §052=#§
    §053=0, 4§
    §055=0, 4§
    §060=0, 4§
    §065=#§
    §066=#§
    §070=#§
    §072=#, 0, 7§
    §073=#§
    §075=#§
    §080=#§
    §082=#, 0, 4§
    §083=0, 4§
    §086=#§
    §087=#§
    §100=#§
    §110=#§
    §111=#§
    §130=0-9§
    §147=#§
    §148=#§
    §150=#§
    §151=#§
    §155=#§
    §162=#§
    §180=#§
    §181=#§
    §182=#§
    §185=#§
    §260=#§
    §335=#§
    §336=#§
    §348=#§
    §360=#§
    §361=#§
    §368=#§
    §370=#§
    §371=#§
    §372=#§
    §373=#§
    §374=#§
    §375=#§
    §376=#§
    §377=#, 7§
    §378=#§
    §380=#§
    §381=#§
    §382=#§
    §383=#§
    §384=#§
    §385=#§
    §386=#§
    §387=#§
    §388=#§
    §400=#§
    §410=#§
    §411=#§
    §430=0-9§
    §447=#§
    §448=#§
    §450=#§
    §451=#§
    §455=#§
    §462=#§
    §480=#§
    §481=#§
    §482=#§
    §485=#§
    §500=#§
    §510=#§
    §511=#§
    §530=0-9§
    §547=#§
    §548=#§
    §550=#§
    §551=#§
    §555=#§
    §562=#§
    §580=#§
    §581=#§
    §582=#§
    §585=#§
    §640=#§
    §641=#§
    §642=#§
    §643=#§
    §644=#§
    §645=#§
    §646=#§
    §663=#§
    §664=#§
    §665=#§
    §666=#§
    §667=#§
    §668=#§
    §670=#§
    §672=0, 1-9§
    §673=0, 1-9§
    §675=#§
    §677=#§
    §678=#§
    §680=#§
    §681=#§
    §682=#§
    §688=#§
    §700=0, 1, 2, 3, 4, 5, 6, 7§
    §710=0, 1, 2, 3, 4, 5, 6, 7§
    §711=0, 1, 2, 3, 4, 5, 6, 7§
    §730=0, 1, 2, 3, 4, 5, 6, 7§
    §747=0, 1, 2, 3, 4, 5, 6, 7§
    §748=0, 1, 2, 3, 4, 5, 6, 7§
    §750=0, 1, 2, 3, 4, 5, 6, 7§
    §751=0, 1, 2, 3, 4, 5, 6, 7§
    §755=0, 1, 2, 3, 4, 5, 6, 7§
    §762=0, 1, 2, 3, 4, 5, 6, 7§
    §780=0, 1, 2, 3, 4, 5, 6, 7§
    §781=0, 1, 2, 3, 4, 5, 6, 7§
    §782=0, 1, 2, 3, 4, 5, 6, 7§
    §785=0, 1, 2, 3, 4, 5, 6, 7§
    §788=0, 1, 2, 3, 4, 5, 6, 7§
    §856=#, 0, 1, 2, 3, 4, 8§
    §857=#, 0, 1, 2, 3, 4, 8§
    §883=#§
    §884=#§
    §885=#§'"/>
  <let name="codes-by-tag" value="'
    §010=az8§
    §014=a68§
    §016=az28§
    §020=acqz68§
    §022=almyz0168§
    §023=ayz01268§
    §024=acdqz012678§
    §031=abcdegmnopqrstuyz268§
    §034=defgjkmnprstxyz0123678§
    §035=az68§
    §040=abcdef68§
    §042=a§
    §043=abc012678§
    §045=abc68§
    §046=fgklopqrstuvxz2368§
    §050=abd01568§
    §052=abd01268§
    §053=abc01568§
    §055=abd012568§
    §060=abd01568§
    §065=abc0125678§
    §066=abc§
    §070=abd0168§
    §072=ax268§
    §073=az68§
    §075=ab012§
    §080=abx01268§
    §082=abd012568§
    §083=abcyz012568§
    §086=adz2568§
    §087=abc01268§
    §100=abcdefghjklmnopqrstvxyz3678§
    §110=abcdefghklmnoprstvxyz3678§
    §111=abcdefghjklnpqstvxyz3678§
    §130=adfghklmnoprstvxyz3678§
    §147=acdgvxyz678§
    §148=avxyz678§
    §150=abgvxyz3678§
    §151=abgvxyz3678§
    §155=avxyz678§
    §162=a678§
    §180=vxyz678§
    §181=vxyz678§
    §182=vxyz678§
    §185=vxyz678§
    §260=ai01678§
    §335=ab0123678§
    §336=ab0123678§
    §348=ab0123678§
    §360=ai01678§
    §361=afklosuxyz0135678§
    §368=abcdistuv0124678§
    §370=abcefgistuv01234678§
    §371=abcdemstuvz4678§
    §372=astuv012678§
    §373=aistuv0124678§
    §374=astuv012678§
    §375=astuv012678§
    §376=abcdistuv0124678§
    §377=al012678§
    §378=quv678§
    §380=a012678§
    §381=aiuv0124678§
    §382=abdenprstv012678§
    §383=abcde2678§
    §384=a01678§
    §385=abmn0123678§
    §386=abimn01234678§
    §387=abcdefghijklm0123678§
    §388=a0123678§
    §400=abcdefghijklmnopqrstvwxyz345678§
    §410=abcdefghiklmnoprstvwxyz345678§
    §411=abcdefghijklnpqstvwxyz345678§
    §430=adfghiklmnoprstvwxyz345678§
    §447=acdgivwxyz45678§
    §448=aivwxyz45678§
    §450=abgivwxyz345678§
    §451=abgivwxyz345678§
    §455=aivwxyz45678§
    §462=aiw45678§
    §480=ivwxyz45678§
    §481=ivwxyz45678§
    §482=ivwxyz45678§
    §485=ivwxyz45678§
    §500=abcdefghijklmnopqrstvwxyz01345678§
    §510=abcdefghiklmnoprstvwxyz01345678§
    §511=abcdefghijklnpqstvwxyz01345678§
    §530=adfghiklmnoprstvwxyz01345678§
    §547=acdgivwxyz0145678§
    §548=aivwxyz0145678§
    §550=abgivwxyz01345678§
    §551=abgivwxyz01345678§
    §555=aivwxyz0145678§
    §562=aiw0145678§
    §580=ivwxyz0145678§
    §581=ivwxyz0145678§
    §582=ivwxyz0145678§
    §585=ivwxyz0145678§
    §640=az68§
    §641=az68§
    §642=ad568§
    §643=abd68§
    §644=abd568§
    §645=ad568§
    §646=ad568§
    §663=abt68§
    §664=abt68§
    §665=a68§
    §666=a68§
    §667=a568§
    §668=a§
    §670=abuw678§
    §672=abfiw014678§
    §673=abfw0168§
    §675=a678§
    §677=auv57§
    §678=abu678§
    §680=ai5678§
    §681=ai68§
    §682=ai068§
    §688=a568§
    §700=abcdefghijklmnopqrstuvwxyz012345678§
    §710=abcdefghiklmnoprstuvwxyz012345678§
    §711=acdefghijklnpqstuvwxyz012345678§
    §730=adfghiklmnoprstuvwxyz012345678§
    §747=acdgivwxyz01245678§
    §748=aivwxyz01245678§
    §750=abgiuvwxyz012345678§
    §751=abgiuvwxyz012345678§
    §755=aiuvwxyz01245678§
    §762=aiw01245678§
    §780=iuvwxyz01245678§
    §781=iuvwxyz01245678§
    §782=iuvwxyz01245678§
    §785=iuvwxyz01245678§
    §788=aiu245678§
    §856=abcdefghijklmnopqrstuvwxyz23678§
    §857=bcdefghlmnqrstuxyz235678§
    §883=acdquwx018§
    §884=agkqu§
    §885=abcdwxz0125§'"/>
  <let name="unrepeatable-by-tag" value="'
    §010=a§
    §014=a6§
    §016=a2§
    §020=ac6§
    §022=al06§
    §023=a026§
    §024=acd0126§
    §031=abcegmnopr26§
    §034=defgjkmnprxyz236§
    §035=a6§
    §040=abcf6§
    §043=6§
    §045=6§
    §046=fgklopqrst236§
    §050=abd6§
    §052=a26§
    §053=abc6§
    §055=abd26§
    §060=abd6§
    §065=abc26§
    §066=ab§
    §070=abd6§
    §072=a26§
    §073=z6§
    §075=2§
    §080=ab26§
    §082=abd26§
    §083=abcz26§
    §086=ad26§
    §087=abc26§
    §100=abdfhloqrt6§
    §110=afhlort6§
    §111=abfhlqt6§
    §130=afhlort6§
    §147=ad6§
    §148=a6§
    §150=ab6§
    §151=ab6§
    §155=a6§
    §162=a6§
    §180=6§
    §181=6§
    §182=6§
    §185=6§
    §260=6§
    §335=ab236§
    §336=236§
    §348=236§
    §360=6§
    §361=aklsy356§
    §368=st26§
    §370=abst236§
    §371=bcdest6§
    §372=st26§
    §373=st26§
    §374=st26§
    §375=st26§
    §376=st26§
    §377=26§
    §378=q6§
    §380=26§
    §381=26§
    §382=rst26§
    §383=de26§
    §384=a6§
    §385=mn236§
    §386=mn236§
    §387=236§
    §388=236§
    §400=abdfhloqrtw6§
    §410=afhlortw6§
    §411=abfhlqtw6§
    §430=afhlortw6§
    §447=adw6§
    §448=aw6§
    §450=abw6§
    §451=abw6§
    §455=aw6§
    §462=aw6§
    §480=w6§
    §481=w6§
    §482=w6§
    §485=w6§
    §500=abdfhloqrtw6§
    §510=afhlortw6§
    §511=abfhlqtw6§
    §530=afhlortw6§
    §547=adw6§
    §548=aw6§
    §550=abw6§
    §551=abw6§
    §555=aw6§
    §562=aw6§
    §580=w6§
    §581=w6§
    §582=w6§
    §585=w6§
    §640=az6§
    §641=az6§
    §642=ad6§
    §643=d6§
    §644=abd6§
    §645=ad6§
    §646=ad6§
    §663=6§
    §664=6§
    §665=6§
    §666=6§
    §667=a6§
    §668=a§
    §670=ab6§
    §672=abf6§
    §673=abf6§
    §675=6§
    §677=v§
    §678=b6§
    §680=6§
    §681=6§
    §682=6§
    §688=a6§
    §700=abdfhloqrtw26§
    §710=afhlortw26§
    §711=afhlqtw26§
    §730=afhlortw26§
    §747=adw26§
    §748=aw26§
    §750=abw26§
    §751=aw26§
    §755=aw26§
    §762=aw26§
    §780=w26§
    §781=w26§
    §782=w26§
    §785=w26§
    §788=26§
    §856=jkop2367§
    §857=bcdf23567§
    §883=acdqux§
    §884=agkq§
    §885=abcd25§'"/>
  <let name="label-en-by-tag" value="'
    §010=Library of Congress control number§
    §014=Link to bibliographic record for serial or multipart item§
    §016=National bibliographic agency control number§
    §020=International Standard Book Number§
    §022=International Standard Serial Number§
    §023=Cluster ISSN§
    §024=Other standard identifier§
    §031=Musical incipits information§
    §034=Coded cartographic mathematical data§
    §035=System control number§
    §040=Cataloging source§
    §042=Authentication code§
    §043=Geographic area code§
    §045=Time period of heading§
    §046=Special coded dates§
    §050=Library of Congress call number§
    §052=Geographic classification§
    §053=LC classification number§
    §055=Library and Archives Canada call number§
    §058=LC classification number assigned in Canada§
    §060=National Library of Medicine call number§
    §063=NLM classification number assigned by NLM§
    §065=Other classification number§
    §066=Character sets present§
    §068=NLM classification number assigned in Canada§
    §070=National Agricultural Library call number§
    §072=Subject category code§
    §073=Subdivision usage§
    §075=Type of entity§
    §080=Universal Decimal Classification number§
    §082=Dewey Decimal call number§
    §083=Dewey Decimal Classification number§
    §086=Government document call number§
    §087=Government document classification number§
    §088=Document shelving number (CODOC)§
    §100=Heading - Personal name§
    §110=Heading - Corporate name§
    §111=Heading - Meeting name§
    §130=Heading - Uniform title§
    §140=Uniform title§
    §143=Collective title§
    §147=Heading - Named event§
    §148=Heading - Chronological term§
    §150=Heading - Topical term§
    §151=Heading - Geographic name§
    §155=Heading - Genre/form term§
    §162=Heading - Medium of performance term§
    §180=Heading - General subdivision§
    §181=Heading - Geographic subdivision§
    §182=Heading - Chronological subdivision§
    §185=Heading - Form subdivision§
    §260=Complex see reference - Subject§
    §335=Extension plan§
    §336=Content type§
    §348=Format of notated music§
    §360=Complex see also reference - Subject§
    §361=Structured ownership and custodial history§
    §368=Other attributes of person or corporate body§
    §370=Associated place§
    §371=Address§
    §372=Field of activity§
    §373=Associated group§
    §374=Occupation§
    §375=Gender§
    §376=Family information§
    §377=Associated language§
    §378=Fuller form of personal name§
    §380=Form of work§
    §381=Other distinguishing characteristics of work or expression§
    §382=Medium of performance§
    §383=Numeric designation of musical work or expression§
    §384=Key§
    §385=Audience characteristics§
    §386=Creator/contributor characteristics§
    §387=Representative expression characteristics§
    §388=Time period of creation§
    §400=See from tracing - Personal name§
    §410=See from tracing - Corporate name§
    §411=See from tracing - Meeting name§
    §430=See from tracing - Uniform title§
    §447=See from tracing - Named event§
    §448=See from tracing - Chronological term§
    §450=See from tracing - Topical term§
    §451=See from tracing - Geographic name§
    §455=See from tracing - Genre/form term§
    §462=See from tracing - Medium of performance term§
    §480=See from tracing - General subdivision§
    §481=See from tracing - Geographic subdivision§
    §482=See from tracing - Chronological subdivision§
    §485=See from tracing - Form subdivision§
    §500=See also from tracing - Personal name§
    §510=See also from tracing - Corporate name§
    §511=See also from tracing - Meeting name§
    §530=See also from tracing - Uniform title§
    §547=See also from tracing - Named event§
    §548=See also from tracing - Chronological term§
    §550=See also from tracing - Topical term§
    §551=See also from tracing - Geographic name§
    §555=See also from tracing - Genre/form term§
    §562=See also from tracing - Medium of performance term§
    §580=See also from tracing - General subdivision§
    §581=See also from tracing - Geographic subdivision§
    §582=See also from tracing - Chronological subdivision§
    §585=See also from tracing - Form subdivision§
    §640=Series dates of publication and/or sequential designation§
    §641=Series numbering peculiarities§
    §642=Series numbering example§
    §643=Series place and publisher/issuing body§
    §644=Series analysis practice§
    §645=Series tracing practice§
    §646=Series classification practice§
    §663=Complex see also reference - Name§
    §664=Complex see reference - Name§
    §665=History reference§
    §666=General explanatory reference - Name§
    §667=Nonpublic general note§
    §668=Characters in nonroman alphabets§
    §670=Source data found§
    §671=Note - Work cataloged (names/titles)§
    §672=Title related to the entity§
    §673=Title not related to the entity§
    §675=Source data not found§
    §676=Note - Cataloging rules (names/titles)§
    §677=Definition§
    §678=Biographical or historical data§
    §680=Public general note§
    §681=Subject example tracing note§
    §682=Deleted heading information§
    §685=Note - Source data found (subjects)§
    §686=Note - Source data not found (subjects)§
    §687=Note - Usage (subjects)§
    §688=Application history note§
    §700=Established heading linking entry - Personal name§
    §710=Established heading linking entry - Corporate name§
    §711=Established heading linking entry - Meeting name§
    §730=Established heading linking entry - Uniform title§
    §747=Established heading linking entry - Named event§
    §748=Established heading linking entry - Chronological term§
    §750=Established heading linking entry - Topical term§
    §751=Established heading linking entry - Geographic name§
    §755=Established heading linking entry - Genre/form term§
    §762=Established heading linking entry - Medium of performance term§
    §780=Subdivision linking entry - General subdivision§
    §781=Subdivision linking entry - Geographic subdivision§
    §782=Subdivision linking entry - Chronological subdivision§
    §785=Subdivision linking entry - Form subdivision§
    §788=Complex linking entry data§
    §856=Electronic location and access§
    §857=Electronic archive location and access§
    §883=Metadata provenance§
    §884=Description conversion information§
    §885=Matching information§'"/>
  <let name="label-fr-by-tag" value="&quot;
    §010=Numéro de contrôle de la Library of Congress§
    §014=Liaison à la notice bibliographique d'une publication en série ou d'un document en plusieurs parties§
    §016=Numéro de contrôle de l'agence bibliographique nationale§
    §020=Numéro international normalisé des livres§
    §022=Numéro international normalisé des publications en série§
    §023=ISSN de regroupement§
    §024=Autre identificateur normalisé§
    §031=Information relative aux incipits musicaux§
    §034=Données mathématiques codées sur les documents cartographiques§
    §035=Numéro de contrôle de système§
    §040=Source du catalogage§
    §042=Code d'authenticité§
    §043=Code d'aire géographique§
    §045=Période de temps de la vedette§
    §046=Dates spéciales codées§
    §050=Cote de la Library of Congress§
    §052=Classification géographique§
    §053=Indice de classification de la LC§
    §055=Cote de Bibliothèque et Archives Canada§
    §058=Indice de classification de la LC attribué au Canada§
    §060=Cote de la National Library of Medicine (NLM)§
    §063=Indice de classification de la NLM attribué par la NLM§
    §065=Autre indice de classification§
    §066=Jeux de caractères présents§
    §068=Indice de classification de la NLM attribué au Canada§
    §070=Cote de la National Agricultural Library (NAL)§
    §072=Code de catégorie de sujets§
    §073=Usage de la subdivision§
    §075=Type d'entité§
    §080=Indice de la Classification décimale universelle§
    §082=Cote de classification décimale Dewey§
    §083=Indice de la Classification décimale Dewey (CDD)§
    §086=Cote du document officiel§
    §087=Indice de classification du document officiel§
    §088=Numéro de rangement des documents officiels (CODOC)§
    §100=Vedette - Nom de personne§
    §110=Vedette - Nom de collectivité§
    §111=Vedette - Nom de réunion§
    §130=Vedette - Titre uniforme§
    §140=Titre uniforme§
    §143=Titre collectif§
    §147=Vedette - Événement nommé§
    §148=Vedette - Terme chronologique§
    §150=Vedette - Nom commun§
    §151=Vedette - Nom géographique§
    §155=Vedette - Terme de genre/forme§
    §162=Vedette - Terme du médium d'exécution§
    §180=Vedette - Subdivision générale§
    §181=Vedette - Subdivision géographique§
    §182=Vedette - Subdivision chronologique§
    §185=Vedette - Subdivision de forme§
    §260=Renvoi complexe « voir » - Vedette-matière§
    §335=Plan d'extension§
    §336=Type de contenu§
    §348=Format de la notation musicale§
    §360=Renvoi complexe « voir aussi » - Vedette-matière§
    §361=Renseignements en format structuré sur la propriété et historique de la conservation§
    §368=Autres attributs associés à des personnes ou des collectivités§
    §370=Lieu associé§
    §371=Adresse§
    §372=Domaine d'activité§
    §373=Groupe associé§
    §374=Profession§
    §375=Genre§
    §376=Renseignements sur la famille§
    §377=Langue associée§
    §378=Forme développée du nom de personne§
    §380=Forme de l'œuvre§
    §381=Autres caractéristiques distinctives de l'œuvre ou de l'expression§
    §382=Médium d'exécution§
    §383=Désignation numérique d'une œuvre ou d'une expression musicale§
    §384=Tonalité§
    §385=Caractéristiques du public cible§
    §386=Caractéristiques du créateur ou du collaborateur§
    §387=Caractéristiques de l'expression représentative§
    §388=Période associée à la création§
    §400=Rappel de renvoi « voir » - Nom de personne§
    §410=Rappel de renvoi « voir » - Nom de collectivité§
    §411=Rappel de renvoi « voir » - Nom de réunion§
    §430=Rappel de renvoi « voir » - Titre uniforme§
    §447=Rappel de renvoi « voir » - Événement nommé§
    §448=Rappel de renvoi « voir » - Terme chronologique§
    §450=Rappel de renvoi « voir » - Nom commun§
    §451=Rappel de renvoi « voir » - Nom géographique§
    §455=Rappel de renvoi « voir » - Terme de genre/forme§
    §462=Rappel de renvoi « voir » - Terme du médium d'exécution§
    §480=Rappel de renvoi « voir » - Subdivision générale§
    §481=Rappel de renvoi « voir » - Subdivision géographique§
    §482=Rappel de renvoi « voir » - Subdivision chronologique§
    §485=Rappel de renvoi « voir » - Subdivision de forme§
    §500=Rappel de renvoi « voir aussi » - Nom de personne§
    §510=Rappel de renvoi « voir aussi » - Nom de collectivité§
    §511=Rappel de renvoi « voir aussi » - Nom de réunion§
    §530=Rappel de renvoi « voir aussi » - Titre uniforme§
    §547=Rappel de renvoi « voir aussi » - Événement nommé§
    §548=Rappel de renvoi « voir aussi » - Terme chronologique§
    §550=Rappel de renvoi « voir aussi » - Nom commun§
    §551=Rappel de renvoi « voir aussi » - Nom géographique§
    §555=Rappel de renvoi « voir aussi » - Terme de genre/forme§
    §562=Rappel de renvoi « voir aussi » - Terme du médium d'exécution§
    §580=Rappel de renvoi « voir aussi » - Subdivision générale§
    §581=Rappel de renvoi « voir aussi » - Subdivision géographique§
    §582=Rappel de renvoi « voir aussi » - Subdivision chronologique§
    §585=Rappel de renvoi « voir aussi » - Subdivision de forme§
    §640=Dates de publication et/ou indication séquentielle de collection§
    §641=Particularités de numérotation de collection§
    §642=Exemple de numérotation de collection§
    §643=Lieu et éditeur de la collection/organisme de publication§
    §644=Usage en matière d'analyse de collection§
    §645=Usage en matière de rappel de collection§
    §646=Usage en matière de classification de collection§
    §663=Renvoi complexe « voir aussi » - Vedette de nom§
    §664=Renvoi complexe « voir » - Vedette de nom§
    §665=Renvoi historique§
    §666=Renvoi explicatif général - Vedette de nom§
    §667=Note générale non destinée au public§
    §668=Caractères dans un alphabet autre que romain§
    §670=Source des données§
    §671=Note - Ouvrage catalogué (noms/titres)§
    §672=Titre associé à l'entité§
    §673=Titre non associé à l'entité§
    §675=Source des données non trouvée§
    §676=Note - Règles de catalogage (noms/titres)§
    §677=Définition§
    §678=Données biographiques ou historiques§
    §680=Note générale destinée au public§
    §681=Note de rappel d'exemple de vedette-matière§
    §682=Renseignements sur les vedettes supprimées§
    §685=Note - Source de données (matières)§
    §686=Note - Source des données non trouvée (matières)§
    §687=Note - Usage (matières)§
    §688=Note sur l'historique d'application§
    §700=Liaison des vedettes établies - Nom de personne§
    §710=Liaison des vedettes établies - Nom de collectivité§
    §711=Liaison des vedettes établies - Nom de réunion§
    §730=Liaison des vedettes établies - Titre uniforme§
    §747=Liaison des vedettes établies - Événement nommé§
    §748=Liaison des vedettes établies - Terme chronologique§
    §750=Liaison des vedettes établies - Nom commun§
    §751=Liaison des vedettes établies - Nom géographique§
    §755=Liaison des vedettes établies - Terme de genre/forme§
    §762=Liaison des vedettes établies - Terme du médium d'exécution§
    §780=Liaison des vedettes de subdivision - Subdivision générale§
    §781=Liaison des vedettes de subdivision - Subdivision géographique§
    §782=Liaison des vedettes de subdivision - Subdivision chronologique§
    §785=Liaison des vedettes de subdivision - Subdivision de forme§
    §788=Données de liaison des vedettes complexes§
    §856=Emplacement et accès électroniques§
    §857=Emplacement et accès aux archives électroniques§
    §883=Provenance des métadonnées§
    §884=Information sur la conversion de la description§
    §885=Information sur l'appariement§&quot;"/>
  <pattern id="record">
    <rule context="/">
      <assert role="error" flag="invalidStructure" diagnostics="fr-b196c12b400d"
        test="marc:collection or //marc:record">The document has no record or collection in the MARCXML namespace.</assert>
    </rule>
    <rule context="marc:record">
      <assert role="error" flag="invalidStructure" diagnostics="fr-878d52e543de"
        test="count(marc:leader) = 1">A record must have exactly one leader.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0d6eb8f1d1ac"
        test="not(*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])">An element does not belong here. Found: &quot;<value-of select="name((*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])[1])"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-e3b581f4610f"
        test="not(text()[normalize-space()])">Text lies outside any value. Found: &quot;<value-of select="normalize-space((text()[normalize-space()])[1])"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-6efeb83ddbc2"
        test="not(*[contains(' 001 003 005 008 010 040 042 045 066 073 100 110 111 130 147 148 150 151 155 162 180 181 182 185 378 384 663 664 665 666 675 682 788 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])">A field that is not repeatable is repeated. Found: &quot;<value-of select="(*[contains(' 001 003 005 008 010 040 042 045 066 073 100 110 111 130 147 148 150 151 155 162 180 181 182 185 378 384 663 664 665 666 675 682 788 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-33196f110afd"
        test="count(*[contains(' 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 ', concat(' ', @tag, ' '))]) &lt;= 1">1XX occurs at most once.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-468f1344a734"
        test="not(marc:leader[string-length(.) = 24][string-length(.) &gt;= 6 and not(substring(., 6, 1) = 'd' or substring(., 6, 1) = 'o' or substring(., 6, 1) = 's' or substring(., 6, 1) = 'x')]) or *[contains(' 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 ', concat(' ', @tag, ' '))]">When LDR/05 is not d, o, s or x, 1XX occurs at least once.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-6a32c7bd18ac"
        test="not(marc:controlfield[@tag = '008'][not(preceding-sibling::marc:controlfield[@tag = '008'])][string-length(.) = 40][substring(., 10, 1) = 'b' or substring(., 10, 1) = 'c' or substring(., 10, 1) = 'g']) or *[@tag = '001']">When 008/09 is b, c or g, 001 is required.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-2711c9611b14"
        test="not(marc:controlfield[@tag = '008'][not(preceding-sibling::marc:controlfield[@tag = '008'])][string-length(.) = 40][substring(., 10, 1) = 'b' or substring(., 10, 1) = 'c' or substring(., 10, 1) = 'g']) or *[@tag = '003']">When 008/09 is b, c or g, 003 is required.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-a9d10ca7831c"
        test="not(marc:controlfield[@tag = '008'][not(preceding-sibling::marc:controlfield[@tag = '008'])][string-length(.) = 40][substring(., 10, 1) = 'b' or substring(., 10, 1) = 'c' or substring(., 10, 1) = 'g']) or *[@tag = '005']">When 008/09 is b, c or g, 005 is required.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-3be5d02d2241"
        test="not(marc:controlfield[@tag = '008'][not(preceding-sibling::marc:controlfield[@tag = '008'])][string-length(.) = 40][substring(., 10, 1) = 'b' or substring(., 10, 1) = 'c' or substring(., 10, 1) = 'g']) or *[@tag = '040']">When 008/09 is b, c or g, 040 is required.</assert>
    </rule>
    <rule context="marc:leader[*]">
      <assert role="error" flag="invalidStructure" diagnostics="fr-3144755a06c8"
        test="not(*)">An element does not belong here. Found: &quot;<value-of select="name((*)[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[not(contains(' 001 003 005 008 ', concat(' ', @tag, ' ')) and string-length(@tag) = 3 and not(*))]">
      <assert role="error" flag="invalidStructure" diagnostics="fr-690d533e71bb"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-edb201fc2bd5"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 008 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 880 883 884 885 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 1, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 2, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 3, 1))) and not(@tag = 'LDR')">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-f0c76bd3beeb"
        test="not(contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 880 883 884 885 ', concat(' ', @tag, ' ')))">This tag belongs to a data field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-3144755a06c8"
        test="not(*)">An element does not belong here. Found: &quot;<value-of select="name((*)[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[not(string-length(@tag) = 3 and not(contains(@tag, ' ')) and string-length(@ind1) = 1 and string-length(@ind2) = 1 and count(*) &gt; 0 and count(descendant::*) = count(marc:subfield[string-length(@code) = 1]) and not(text()[normalize-space()]))]">
      <assert role="error" flag="invalidStructure" diagnostics="fr-690d533e71bb"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-edb201fc2bd5"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 008 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 880 883 884 885 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 1, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 2, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 3, 1))) and not(@tag = 'LDR')">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0eff7c62988a"
        test="not(contains(' 001 003 005 008 ', concat(' ', @tag, ' ')))">This tag belongs to a control field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0d47d41933a3"
        test="string-length(@ind1) = 1 and string-length(@ind2) = 1">Each indicator must be one character.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-991f7dadb3b6"
        test="marc:subfield">A data field must have a subfield.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-06cade6266c2"
        test="not(marc:subfield[not(string-length(@code) = 1)])">A subfield code must be one character. Found: &quot;<value-of select="(marc:subfield[not(string-length(@code) = 1)])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-2ea6c78afc73"
        test="not(*[not(self::marc:subfield)])">An element does not belong here. Found: &quot;<value-of select="name((*[not(self::marc:subfield)])[1])"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-e3b581f4610f"
        test="not(text()[normalize-space()])">Text lies outside any value. Found: &quot;<value-of select="normalize-space((text()[normalize-space()])[1])"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-ecf5d50d461c"
        test="not(marc:subfield/*)">An element does not belong here. Found: &quot;<value-of select="name((marc:subfield/*)[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:leader">
      <assert role="error" flag="invalidLength" diagnostics="fr-0da78acfb241"
        test="string-length(.) = 24">LDR (Leader) takes: 24 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-0efafc0c475e"
        test="translate(substring(., 1, 5), '0123456789 ', '') = '' or not(string-length(.) = 24)">LDR/00-04 (Record length) takes: five digits, or blanks outside ISO 2709. Found: &quot;<value-of select="substring(., 1, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c5c6b48931c8"
        test="contains('acdnosx', substring(., 6, 1)) or not(string-length(.) = 24)">LDR/05 (Record status) takes: a, c, d, n, o, s or x. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-19f2135353ee"
        test="contains('z', substring(., 7, 1)) or not(string-length(.) = 24)">LDR/06 (Type of record) takes: z. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0163f8ca7f99"
        test="translate(substring(., 8, 2), ' ', '') = '' or not(string-length(.) = 24)">LDR/07-08 (Undefined character positions) takes: #. Found: &quot;<value-of select="substring(., 8, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fe885fcc6691"
        test="contains(' a', substring(., 10, 1)) or not(string-length(.) = 24)">LDR/09 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-702f9fd7541c"
        test="contains('2', substring(., 11, 1)) or not(string-length(.) = 24)">LDR/10 (Indicator count) takes: 2. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dd29ceab3bb3"
        test="contains('2', substring(., 12, 1)) or not(string-length(.) = 24)">LDR/11 (Subfield code length) takes: 2. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-e64266298d40"
        test="translate(substring(., 13, 5), '0123456789 ', '') = '' or not(string-length(.) = 24)">LDR/12-16 (Base address of data) takes: five digits, or blanks outside ISO 2709. Found: &quot;<value-of select="substring(., 13, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-acd9c4ef5f4a"
        test="contains('no013', substring(., 18, 1)) or not(string-length(.) = 24)">LDR/17 (Encoding level) takes: n or o. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1ee20403d07f"
        test="contains(' ciu', substring(., 19, 1)) or not(string-length(.) = 24)">LDR/18 (Punctuation policy) takes: #, c, i or u. Found: &quot;<value-of select="substring(., 19, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1b98a4bd2e9f"
        test="contains(' ', substring(., 20, 1)) or not(string-length(.) = 24)">LDR/19 (Undefined) takes: #. Found: &quot;<value-of select="substring(., 20, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3904c938cf86"
        test="contains('4', substring(., 21, 1)) or not(string-length(.) = 24)">LDR/20 (Length of the length-of-field portion) takes: 4. Found: &quot;<value-of select="substring(., 21, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6d1d7791f41e"
        test="contains('5', substring(., 22, 1)) or not(string-length(.) = 24)">LDR/21 (Length of the starting-character-position portion) takes: 5. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-68ec767c5ce9"
        test="contains('0', substring(., 23, 1)) or not(string-length(.) = 24)">LDR/22 (Length of the implementation-defined portion) takes: 0. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2d3978f9d9b4"
        test="contains('0', substring(., 24, 1)) or not(string-length(.) = 24)">LDR/23 (Undefined) takes: 0. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '005']">
      <assert role="error" flag="patternMismatch" diagnostics="fr-76417773c570"
        test="string-length(.) = 16 and translate(substring(., 1, 4), '0123456789', '') = '' and ((substring(., 5, 1) = '0' and contains('123456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1))) and (substring(., 7, 1) = '0' and contains('123456789', substring(., 8, 1)) or contains('12', substring(., 7, 1)) and contains('0123456789', substring(., 8, 1))) or (substring(., 5, 1) = '0' and contains('13456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1))) and substring(., 7, 2) = '30' or (substring(., 5, 1) = '0' and contains('13578', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('02', substring(., 6, 1))) and substring(., 7, 2) = '31') and (contains('01', substring(., 9, 1)) and contains('0123456789', substring(., 10, 1)) or substring(., 9, 1) = '2' and contains('0123', substring(., 10, 1))) and contains('012345', substring(., 11, 1)) and contains('0123456789', substring(., 12, 1)) and contains('012345', substring(., 13, 1)) and contains('0123456789', substring(., 14, 1)) and substring(., 15, 1) = '.' and contains('0123456789', substring(., 16, 1))">005 (Date and time of latest transaction) takes: a date and time, yyyymmddhhmmss.f. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008']">
      <assert role="error" flag="invalidLength" diagnostics="fr-93ef3e96822b"
        test="string-length(.) = 40">008 (Fixed-length data elements) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1cf8401d473d"
        test="contains(' din|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Direct or indirect geographic subdivision) takes: #, d, i, n or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4a736d706b28"
        test="contains('abcdefgn|x', substring(., 8, 1)) or not(string-length(.) = 40)">008/07 (Romanization scheme) takes: a, b, c, d, e, f, g, n or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2fbb16807bf0"
        test="contains(' bef|gh', substring(., 9, 1)) or not(string-length(.) = 40)">008/08 (Language of catalog) takes: #, b, e, f or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-73036b08d9f3"
        test="contains('abcdefg|', substring(., 10, 1)) or not(string-length(.) = 40)">008/09 (Kind of record) takes: a, b, c, d, e, f, g or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c11e6ccf965b"
        test="contains('abcdnz|efux', substring(., 11, 1)) or not(string-length(.) = 40)">008/10 (Descriptive cataloging rules) takes: a, b, c, d, n, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c66958b5504c"
        test="contains('abcdknrsvz|hlt', substring(., 12, 1)) or not(string-length(.) = 40)">008/11 (Subject heading system/thesaurus) takes: a, b, c, d, k, n, r, s, v, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dafc7f111c1c"
        test="contains('abcnz|', substring(., 13, 1)) or not(string-length(.) = 40)">008/12 (Type of series) takes: a, b, c, n, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a5c4335e6fef"
        test="contains('abcn|', substring(., 14, 1)) or not(string-length(.) = 40)">008/13 (Numbered or unnumbered series) takes: a, b, c, n or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-63035906665a"
        test="contains('ab| cu', substring(., 15, 1)) or not(string-length(.) = 40)">008/14 (Heading use - Main or added entry) takes: a, b or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8e6d95e663fc"
        test="contains('ab| cu', substring(., 16, 1)) or not(string-length(.) = 40)">008/15 (Heading use - Subject added entry) takes: a, b or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b50869c2f357"
        test="contains('ab| cu', substring(., 17, 1)) or not(string-length(.) = 40)">008/16 (Heading use - Series added entry) takes: a, b or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c96901a9a421"
        test="contains('abcden| ', substring(., 18, 1)) or not(string-length(.) = 40)">008/17 (Type of subject subdivision) takes: a, b, c, d, e, n or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-02eb64d547c9"
        test="translate(substring(., 19, 10), ' |', '') = '' or not(string-length(.) = 40)">008/18-27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 19, 10)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4b1eb24915ca"
        test="contains(' acfilmosuz|pq', substring(., 29, 1)) or not(string-length(.) = 40)">008/28 (Type of government agency) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4fa1129f9392"
        test="contains('abn| ', substring(., 30, 1)) or not(string-length(.) = 40)">008/29 (Reference evaluation) takes: a, b, n or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f97aade67c43"
        test="contains(' |012', substring(., 31, 1)) or not(string-length(.) = 40)">008/30 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-859289f36ac1"
        test="contains('ab|', substring(., 32, 1)) or not(string-length(.) = 40)">008/31 (Record update in process) takes: a, b or |. Found: &quot;<value-of select="substring(., 32, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-693b9e0a0207"
        test="contains('abn|', substring(., 33, 1)) or not(string-length(.) = 40)">008/32 (Undifferentiated personal name) takes: a, b, n or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3a5fc4135faa"
        test="contains('abcdn|', substring(., 34, 1)) or not(string-length(.) = 40)">008/33 (Level of establishment) takes: a, b, c, d, n or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3e6843826c48"
        test="translate(substring(., 35, 4), ' |', '') = '' or not(string-length(.) = 40)">008/34-37 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 35, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6a5ecff004d9"
        test="contains(' sx|', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|abhlsv', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('010 014 016 020 022 023 024 031', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';010=az8;014=a68;016=az28;020=acqz68;022=almyz0168;023=ayz01268;024=acdqz012678;031=abcdegmnopqrstuyz268;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('010=  014=  016=  016=7 020=  022=  023=0 023=1 024=7 024=8 031= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('010=  014=  016=  020=  022=  023=  024=  031= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-4b6240d03495"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';010=a;014=a6;016=a2;020=ac6;022=al06;023=a026;024=acd0126;031=abcegmnopr26;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';010=a;014=a6;016=a2;020=ac6;022=al06;023=a026;024=acd0126;031=abcegmnopr26;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-aa02217a9bc8"
        test="not($tag = '010') or not(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $a (LC control number) takes: any prefix in lowercase, a year and a serial number of six digits, without a hyphen, such as 85000002 or n2001050268. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('014 020 022 023 024 031', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not($tag = '016' and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '016' and @ind1 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-a41215476230"
        test="not($tag = '024' and @ind1 = '7' and marc:subfield[contains('az', @code)]) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7 and $a or $z is present, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '024' and @ind1 = '8') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-deff2cbb5cd0"
        test="not($tag = '031' and marc:subfield[@code = 'p']) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $p is present, $2 is required.</assert>
    </rule>
    <rule context="marc:datafield[contains('034 035 040 042 043', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';034=defgjkmnprstxyz0123678;035=az68;040=abcdef68;042=a;043=abc012678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('034=  035=  040=  042=  043= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('034=  034=0 034=1 035=  040=  042=  043= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-a6a263351e6a"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';034=defgjkmnprxyz236;035=a6;040=abcf6;043=6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';034=defgjkmnprxyz236;035=a6;040=abcf6;043=6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(contains('034 035 040 043', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('034 035 040 043', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2ddf0ee818c2"
        test="not($tag = '034') or not(marc:subfield[@code = 'j'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])"><value-of select="$tag"/> $j (Declination - Northern limit) takes: N or S, then dddmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'j'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-e30adc9e2621"
        test="not($tag = '034') or not(marc:subfield[@code = 'k'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])"><value-of select="$tag"/> $k (Declination - Southern limit) takes: N or S, then dddmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'k'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-8a3da0c88d21"
        test="not($tag = '034') or not(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $m (Right ascension - Eastern limit) takes: hours, minutes and seconds, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-4c70b529f696"
        test="not($tag = '034') or not(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $n (Right ascension - Western limit) takes: hours, minutes and seconds, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-1de32a349617"
        test="not($tag = '034') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Beginning date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-5e7f1eb4129c"
        test="not($tag = '034') or not(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $y (Ending date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-451e11a218a1"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'd']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $d is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-8e59fd1f17f7"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'e']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $e is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-92f26a0bdc46"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'f']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $f is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-81584e77ccb0"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'g']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $g is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-937ec677c2e6"
        test="not($tag = '043' and not(marc:subfield[@code = 'b'])) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When there is no $b, $2 is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';045=abc68;046=fgklopqrstuvxz2368;050=abd01568;052=abd01268;053=abc01568;055=abd012568;060=abd01568;065=abc0125678;066=abc;070=abd0168;072=ax268;073=az68;075=ab012;080=abx01268;082=abd012568;083=abcyz012568;086=adz2568;087=abc01268;100=abcdefghjklmnopqrstvxyz3678;110=abcdefghklmnoprstvxyz3678;111=abcdefghjklnpqstvxyz3678;130=adfghklmnoprstvxyz3678;147=acdgvxyz678;148=avxyz678;150=abgvxyz3678;151=abgvxyz3678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('045=  045=0 045=1 045=2 046=  050=  052=  052=1 052=7 052=0 053=  055=  055=0 055=1 060=  065=  066=  070=  072=  073=  075=  080=  080=0 080=1 082=0 082=1 082=7 083=0 083=1 083=7 083=  083=2 086=  086=0 086=1 087=  087=0 087=1 100=0 100=1 100=3 100=2 110=0 110=1 110=2 111=0 111=1 111=2 130=  147=  148=  150=  151= ', concat($tag, '=', @ind1)) or contains(' 058 063 068 088 140 143 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('045=  046=  050=0 050=4 050=  052=  053=0 053=4 053=  055=0 055=4 055=1 060=0 060=4 065=  066=  070=  072=  072=0 072=7 073=  075=  080=  082=  082=0 082=4 083=0 083=4 083=  086=  087=  100=  100=0 100=1 100=2 100=3 100=4 100=5 100=6 100=7 100=8 100=9 110=  110=0 110=1 110=2 110=3 110=4 110=5 110=6 110=7 110=8 110=9 111=  111=0 111=1 111=2 111=3 111=4 111=5 111=6 111=7 111=8 111=9 130=0 130=1 130=2 130=3 130=4 130=5 130=6 130=7 130=8 130=9 147=  148=  150=  150=0 150=1 150=2 150=3 150=4 150=5 150=6 150=7 150=8 150=9 151=  151=0 151=1 151=2 151=3 151=4 151=5 151=6 151=7 151=8 151=9', concat($tag, '=', @ind2)) or contains(' 058 063 068 088 140 143 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-92c8896e1833"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';045=6;046=fgklopqrst236;050=abd6;052=a26;053=abc6;055=abd26;060=abd6;065=abc26;066=ab;070=abd6;072=a26;073=z6;075=2;080=ab26;082=abd26;083=abcz26;086=ad26;087=abc26;100=abdfhloqrt6;110=afhlort6;111=abfhlqt6;130=afhlort6;147=ad6;148=a6;150=ab6;151=ab6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';045=6;046=fgklopqrst236;050=abd6;052=a26;053=abc6;055=abd26;060=abd6;065=abc26;066=ab;070=abd6;072=a26;073=z6;075=2;080=ab26;082=abd26;083=abcz26;086=ad26;087=abc26;100=abdfhloqrt6;110=afhlort6;111=abfhlqt6;130=afhlort6;147=ad6;148=a6;150=ab6;151=ab6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('045 046 050 052 053 055 060 065 070 072 073 080 082 083 086 087 100 110 111 130 147 148 150 151', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('045 046 050 052 053 055 060 065 070 072 073 080 082 083 086 087 100 110 111 130 147 148 150 151', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains('052 082 083', $tag) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c82bf4607fd5"
        test="not($tag = '045') or not(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and contains('0-', substring(., 2, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 1, 1)) and contains('0123456789-', substring(., 2, 1))) and (substring(., 3, 1) = 'a' and contains('0-', substring(., 4, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 3, 1)) and contains('0123456789-', substring(., 4, 1))))])"><value-of select="$tag"/> $a (Time period code) takes: two codes from the table of periods, such as x5x6 or t-v-. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and contains('0-', substring(., 2, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 1, 1)) and contains('0123456789-', substring(., 2, 1))) and (substring(., 3, 1) = 'a' and contains('0-', substring(., 4, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 3, 1)) and contains('0123456789-', substring(., 4, 1))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-08e62f99a997"
        test="not($tag = '045') or not(marc:subfield[@code = 'b'][not(contains('cd', substring(., 1, 1)) and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and contains('123456789', substring(., 7, 1)) or substring(., 6, 1) = '1' and contains('012', substring(., 7, 1))) and (string-length(.) = 7 or (substring(., 8, 1) = '0' and contains('123456789', substring(., 9, 1)) or contains('12', substring(., 8, 1)) and contains('0123456789', substring(., 9, 1)) or substring(., 8, 1) = '3' and contains('01', substring(., 9, 1))) and (string-length(.) = 9 or string-length(.) = 11 and (contains('01', substring(., 10, 1)) and contains('0123456789', substring(., 11, 1)) or substring(., 10, 1) = '2' and contains('0123', substring(., 11, 1)))))))])"><value-of select="$tag"/> $b (Formatted 9999 B.C. through C.E. time period) takes: c (B.C.) or d (C.E.), then yyyy, yyyymm, yyyymmdd or yyyymmddhh. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(contains('cd', substring(., 1, 1)) and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and contains('123456789', substring(., 7, 1)) or substring(., 6, 1) = '1' and contains('012', substring(., 7, 1))) and (string-length(.) = 7 or (substring(., 8, 1) = '0' and contains('123456789', substring(., 9, 1)) or contains('12', substring(., 8, 1)) and contains('0123456789', substring(., 9, 1)) or substring(., 8, 1) = '3' and contains('01', substring(., 9, 1))) and (string-length(.) = 9 or string-length(.) = 11 and (contains('01', substring(., 10, 1)) and contains('0123456789', substring(., 11, 1)) or substring(., 10, 1) = '2' and contains('0123', substring(., 11, 1)))))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-77db0c55c4c6"
        test="not($tag = '045') or not(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $c (Formatted pre-9999 B.C. time period) takes: a number of years, in digits alone. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9aed28f6479b"
        test="not($tag = '045' and @ind1 = ' ') or not(marc:subfield[contains('bc', @code)])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $b and $c are not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-efcc39ff28a3"
        test="not($tag = '045' and @ind1 = '0') or count(marc:subfield[contains('bc', @code)]) = 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $b and $c together occur exactly once.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-b2e40ab7c9ca"
        test="not($tag = '045' and @ind1 = '1') or count(marc:subfield[contains('bc', @code)]) &gt;= 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 1, $b and $c together occur at least 2 times.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-b7d415f232f6"
        test="not($tag = '045' and @ind1 = '2') or count(marc:subfield[contains('bc', @code)]) = 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 2, $b and $c together occur exactly 2 times.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '052' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not($tag = '072' and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '072' and (@ind2 = ' ' or @ind2 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-ac3cd83d7b64"
        test="not(contains('086 087', $tag) and @ind1 = ' ') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-8ace7714871e"
        test="not(contains('086 087', $tag) and (@ind1 = '0' or @ind1 = '1')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not #, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '100' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';155=avxyz678;162=a678;180=vxyz678;181=vxyz678;182=vxyz678;185=vxyz678;260=ai01678;335=ab0123678;336=ab0123678;348=ab0123678;360=ai01678;361=afklosuxyz0135678;368=abcdistuv0124678;370=abcefgistuv01234678;371=abcdemstuvz4678;372=astuv012678;373=aistuv0124678;374=astuv012678;375=astuv012678;376=abcdistuv0124678;377=al012678;378=quv678;380=a012678;381=aiuv0124678;382=abdenprstv012678;383=abcde2678;384=a01678;385=abmn0123678;386=abimn01234678;387=abcdefghijklm0123678;388=a0123678;400=abcdefghijklmnopqrstvwxyz345678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('155=  162=  180=  181=  182=  185=  260=  335=  336=  348=  360=  361=  361=0 361=1 368=  370=  371=  372=  373=  374=  375=  376=  377=  378=  380=  381=  382=  382=0 382=1 382=2 382=3 383=  383=0 383=1 384=  384=0 384=1 384=2 385=  386=  387=  388=  388=1 388=2 400=0 400=1 400=3 400=2', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('155=  162=  180=  181=  182=  185=  260=  335=  336=  348=  360=  361=  368=  370=  371=  372=  373=  374=  375=  376=  377=  377=7 378=  380=  381=  382=  383=  384=  385=  386=  387=  388=  400=  400=0 400=1 400=2 400=3 400=4 400=5 400=6 400=7 400=8 400=9', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-a545a6d69ecd"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';155=a6;162=a6;180=6;181=6;182=6;185=6;260=6;335=ab236;336=236;348=236;360=6;361=aklsy356;368=st26;370=abst236;371=bcdest6;372=st26;373=st26;374=st26;375=st26;376=st26;377=26;378=q6;380=26;381=26;382=rst26;383=de26;384=a6;385=mn236;386=mn236;387=236;388=236;400=abdfhloqrtw6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';155=a6;162=a6;180=6;181=6;182=6;185=6;260=6;335=ab236;336=236;348=236;360=6;361=aklsy356;368=st26;370=abst236;371=bcdest6;372=st26;373=st26;374=st26;375=st26;376=st26;377=26;378=q6;380=26;381=26;382=rst26;383=de26;384=a6;385=mn236;386=mn236;387=236;388=236;400=abdfhloqrtw6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not($tag = '377' and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '400' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '377' and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-e80940cfa082"
        test="not($tag = '400') or not(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])"><value-of select="$tag"/> $w (Control subfield) takes: 1 to 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7fddbcbb8c10"
        test="not($tag = '400') or not(marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/00 (Special relationship) takes: a, b, d, f, g, h, i, n, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-422cc6b72819"
        test="not($tag = '400') or not(marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/01 (Tracing use restriction) takes: a, b, c, d, e, f, g, h, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9f8250d76e37"
        test="not($tag = '400') or not(marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/02 (Earlier form of heading) takes: a, e, n, o or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-510ee24f6061"
        test="not($tag = '400') or not(marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/03 (Reference display) takes: a, b, c, d, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';410=abcdefghiklmnoprstvwxyz345678;411=abcdefghijklnpqstvwxyz345678;430=adfghiklmnoprstvwxyz345678;447=acdgivwxyz45678;448=aivwxyz45678;450=abgivwxyz345678;451=abgivwxyz345678;455=aivwxyz45678;462=aiw45678;480=ivwxyz45678;481=ivwxyz45678;482=ivwxyz45678;485=ivwxyz45678;500=abcdefghijklmnopqrstvwxyz01345678;510=abcdefghiklmnoprstvwxyz01345678;511=abcdefghijklnpqstvwxyz01345678;530=adfghiklmnoprstvwxyz01345678;547=acdgivwxyz0145678;548=aivwxyz0145678;550=abgivwxyz01345678;551=abgivwxyz01345678;555=aivwxyz0145678;562=aiw0145678;580=ivwxyz0145678;581=ivwxyz0145678;582=ivwxyz0145678;585=ivwxyz0145678;640=az68;641=az68;642=ad568;643=abd68;644=abd568;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('410=0 410=1 410=2 411=0 411=1 411=2 430=  447=  448=  450=  451=  455=  462=  480=  481=  482=  485=  500=0 500=1 500=3 500=2 510=0 510=1 510=2 511=0 511=1 511=2 530=  547=  548=  550=  551=  555=  562=  580=  581=  582=  585=  640=0 640=1 641=  642=  642=0 642=1 643=  643=0 643=1 644=  644=0 644=1', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('410=  410=0 410=1 410=2 410=3 410=4 410=5 410=6 410=7 410=8 410=9 411=  411=0 411=1 411=2 411=3 411=4 411=5 411=6 411=7 411=8 411=9 430=0 430=1 430=2 430=3 430=4 430=5 430=6 430=7 430=8 430=9 447=  448=  450=  450=0 450=1 450=2 450=3 450=4 450=5 450=6 450=7 450=8 450=9 451=  451=0 451=1 451=2 451=3 451=4 451=5 451=6 451=7 451=8 451=9 455=  462=  480=  481=  482=  485=  500=  500=0 500=1 500=2 500=3 500=4 500=5 500=6 500=7 500=8 500=9 510=  510=0 510=1 510=2 510=3 510=4 510=5 510=6 510=7 510=8 510=9 511=  511=0 511=1 511=2 511=3 511=4 511=5 511=6 511=7 511=8 511=9 530=0 530=1 530=2 530=3 530=4 530=5 530=6 530=7 530=8 530=9 547=  548=  550=  550=0 550=1 550=2 550=3 550=4 550=5 550=6 550=7 550=8 550=9 551=  551=0 551=1 551=2 551=3 551=4 551=5 551=6 551=7 551=8 551=9 555=  562=  580=  581=  582=  585=  640=  641=  642=  643=  644= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-9d4460e67d06"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';410=afhlortw6;411=abfhlqtw6;430=afhlortw6;447=adw6;448=aw6;450=abw6;451=abw6;455=aw6;462=aw6;480=w6;481=w6;482=w6;485=w6;500=abdfhloqrtw6;510=afhlortw6;511=abfhlqtw6;530=afhlortw6;547=adw6;548=aw6;550=abw6;551=abw6;555=aw6;562=aw6;580=w6;581=w6;582=w6;585=w6;640=az6;641=az6;642=ad6;643=d6;644=abd6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';410=afhlortw6;411=abfhlqtw6;430=afhlortw6;447=adw6;448=aw6;450=abw6;451=abw6;455=aw6;462=aw6;480=w6;481=w6;482=w6;485=w6;500=abdfhloqrtw6;510=afhlortw6;511=abfhlqtw6;530=afhlortw6;547=adw6;548=aw6;550=abw6;551=abw6;555=aw6;562=aw6;580=w6;581=w6;582=w6;585=w6;640=az6;641=az6;642=ad6;643=d6;644=abd6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '500' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-e80940cfa082"
        test="not(marc:subfield[@code = 'w'] and contains('410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585', $tag)) or not(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])"><value-of select="$tag"/> $w (Control subfield) takes: 1 to 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7fddbcbb8c10"
        test="not(marc:subfield[@code = 'w'] and contains('410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/00 (Special relationship) takes: a, b, d, f, g, h, i, n, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-422cc6b72819"
        test="not(marc:subfield[@code = 'w'] and contains('410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/01 (Tracing use restriction) takes: a, b, c, d, e, f, g, h, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9f8250d76e37"
        test="not(marc:subfield[@code = 'w'] and contains('410 411 430 450 451 455 480 481 482 485 500 510 511 530 550 551 555 580 581 582 585', $tag)) or not(marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/02 (Earlier form of heading) takes: a, e, n, o or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-510ee24f6061"
        test="not(marc:subfield[@code = 'w'] and contains('410 411 430 450 451 455 480 481 482 485 500 510 511 530 550 551 555 580 581 582 585', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/03 (Reference display) takes: a, b, c, d, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-432dc8197e84"
        test="not(contains('447 448 462 547 548 562', $tag)) or not(marc:subfield[@code = 'w'][not(contains('aeno|', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/02 (Earlier form of heading) takes: a, e, n, o or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-072b972f54cf"
        test="not(contains('447 448 462 547 548 562', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abcdn|', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/03 (Reference display) takes: a, b, c, d, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-447db505b04b"
        test="not($tag = '644') or not(marc:subfield[@code = 'a'][not(. = 'f' or . = 'n' or . = 'p')])"><value-of select="$tag"/> $a (Series analysis practice) takes: f, n or p. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'f' or . = 'n' or . = 'p')])[1]"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';645=ad568;646=ad568;663=abt68;664=abt68;665=a68;666=a68;667=a568;668=a;670=abuw678;672=abfiw014678;673=abfw0168;675=a678;677=auv57;678=abu678;680=ai5678;681=ai68;682=ai068;688=a568;700=abcdefghijklmnopqrstuvwxyz012345678;710=abcdefghiklmnoprstuvwxyz012345678;711=acdefghijklnpqstuvwxyz012345678;730=adfghiklmnoprstuvwxyz012345678;747=acdgivwxyz01245678;748=aivwxyz01245678;750=abgiuvwxyz012345678;751=abgiuvwxyz012345678;755=aiuvwxyz01245678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('645=  645=0 645=1 646=  646=0 646=1 663=  664=  665=  666=  667=  668=  670=  672=  673=  675=  677=  678=  678=0 678=1 680=  681=  681=0 681=1 681=2 681=3 682=  688=  700=0 700=1 700=3 700=2 710=0 710=1 710=2 711=0 711=1 711=2 730=  747=  748=  750=  751=  755= ', concat($tag, '=', @ind1)) or contains(' 671 676 685 686 687 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('645=  646=  663=  664=  665=  666=  667=  668=  670=  672=0 672=1 672=2 672=3 672=4 672=5 672=6 672=7 672=8 672=9 673=0 673=1 673=2 673=3 673=4 673=5 673=6 673=7 673=8 673=9 675=  677=  678=  680=  681=  682=  688=  700=0 700=1 700=2 700=3 700=4 700=5 700=6 700=7 710=0 710=1 710=2 710=3 710=4 710=5 710=6 710=7 710=8 710=9 711=0 711=1 711=2 711=3 711=4 711=5 711=6 711=7 730=0 730=1 730=2 730=3 730=4 730=5 730=6 730=7 747=0 747=1 747=2 747=3 747=4 747=5 747=6 747=7 748=0 748=1 748=2 748=3 748=4 748=5 748=6 748=7 750=0 750=1 750=2 750=3 750=4 750=5 750=6 750=7 751=0 751=1 751=2 751=3 751=4 751=5 751=6 751=7 755=0 755=1 755=2 755=3 755=4 755=5 755=6 755=7', concat($tag, '=', @ind2)) or contains(' 671 676 685 686 687 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-48b01b4dd58a"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';645=ad6;646=ad6;663=6;664=6;665=6;666=6;667=a6;668=a;670=ab6;672=abf6;673=abf6;675=6;677=v;678=b6;680=6;681=6;682=6;688=a6;700=abdfhloqrtw26;710=afhlortw26;711=afhlqtw26;730=afhlortw26;747=adw26;748=aw26;750=abw26;751=aw26;755=aw26;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';645=ad6;646=ad6;663=6;664=6;665=6;666=6;667=a6;668=a;670=ab6;672=abf6;673=abf6;675=6;677=v;678=b6;680=6;681=6;682=6;688=a6;700=abdfhloqrtw26;710=afhlortw26;711=afhlqtw26;730=afhlortw26;747=adw26;748=aw26;750=abw26;751=aw26;755=aw26;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('645 646 663 664 665 666 667 670 672 673 675 678 680 681 682 688 700 710 711 730 747 748 750 751 755', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('645 646 663 664 665 666 667 670 672 673 675 678 680 681 682 688 700 710 711 730 747 748 750 751 755', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains('700 710 711 730 747 748 750 751 755', $tag) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '700' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e14948e0085e"
        test="not($tag = '645') or not(marc:subfield[@code = 'a'][not(. = 'n' or . = 't')])"><value-of select="$tag"/> $a (Series tracing practice) takes: n or t. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'n' or . = 't')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c73755b71c71"
        test="not($tag = '646') or not(marc:subfield[@code = 'a'][not(. = 'c' or . = 'm' or . = 's')])"><value-of select="$tag"/> $a (Series classification practice) takes: c, m or s. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'c' or . = 'm' or . = 's')])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-87d90a70b2f3"
        test="not(contains('700 710 711 730 747 748 750 751 755', $tag)) or not(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])"><value-of select="$tag"/> $w (Control subfield) takes: 1 or 2 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d9c28a428e57"
        test="not(contains('700 710 711 730 747 748 750 751 755', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $w/00 (Link display) takes: a, b, c, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-16854c7c52eb"
        test="not(contains('700 710 711 730 747 748 750 751 755', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $w/01 (Replacement complexity) takes: a, b, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains('700 711 730 747 748 750 751 755', $tag) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '710' and contains(' 0 1 2 3 4 5 6 8 9 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('762 780 781 782 785 788 856 857 883 884 885', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';762=aiw01245678;780=iuvwxyz01245678;781=iuvwxyz01245678;782=iuvwxyz01245678;785=iuvwxyz01245678;788=aiu245678;856=abcdefghijklmnopqrstuvwxyz23678;857=bcdefghlmnqrstuxyz235678;883=acdquwx018;884=agkqu;885=abcdwxz0125;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('762=  780=  781=  782=  785=  788=  856=  856=0 856=1 856=2 856=3 856=4 856=7 857=  857=1 857=4 857=7 883=  883=0 883=1 883=2 884=  885= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('762=0 762=1 762=2 762=3 762=4 762=5 762=6 762=7 780=0 780=1 780=2 780=3 780=4 780=5 780=6 780=7 781=0 781=1 781=2 781=3 781=4 781=5 781=6 781=7 782=0 782=1 782=2 782=3 782=4 782=5 782=6 782=7 785=0 785=1 785=2 785=3 785=4 785=5 785=6 785=7 788=0 788=1 788=2 788=3 788=4 788=5 788=6 788=7 856=  856=0 856=1 856=2 856=3 856=4 856=8 857=  857=0 857=1 857=2 857=3 857=4 857=8 883=  884=  885= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-162970ea1308"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';762=aw26;780=w26;781=w26;782=w26;785=w26;788=26;856=jkop2367;857=bcdf23567;883=acdqux;884=agkq;885=abcd25;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';762=aw26;780=w26;781=w26;782=w26;785=w26;788=26;856=jkop2367;857=bcdf23567;883=acdqux;884=agkq;885=abcd25;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(contains('762 780 781 782 785 788 856 857 883', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('762 780 781 782 785 788 856 857', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains('856 857', $tag) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains('762 780 781 782 785 788', $tag) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-87d90a70b2f3"
        test="not(contains('762 780 781 782 785', $tag)) or not(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])"><value-of select="$tag"/> $w (Control subfield) takes: 1 or 2 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d9c28a428e57"
        test="not(contains('762 780 781 782 785', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $w/00 (Link display) takes: a, b, c, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-16854c7c52eb"
        test="not(contains('762 780 781 782 785', $tag)) or not(marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $w/01 (Replacement complexity) takes: a, b, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains('762 780 781 782 785 788', $tag) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '856' and contains('¡ ¡0¡1¡2¡3¡4¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '857' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '4')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-456b6e4e2571"
        test="not($tag = '883') or not(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or contains('.,', substring(., 2, 1)) and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and contains('.,', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1)) and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])"><value-of select="$tag"/> $c (Confidence value) takes: a number from 0 to 1. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or contains('.,', substring(., 2, 1)) and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and contains('.,', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1)) and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-3a14cce6910d"
        test="not($tag = '883') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Creation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-dcd27305bc45"
        test="not($tag = '883') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Validity end date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-1ec1f2772cc0"
        test="not($tag = '884') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Conversion date/time) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-18098f77d42a"
        test="not($tag = '885') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Generation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '880']">
      <let name="tag" value="substring(marc:subfield[@code = '6'], 1, 3)"/>
      <let name="codes" value="substring-before(substring-after($codes-by-tag, concat('§', $tag, '=')), '§')"/>
      <let name="link-880" value="string(marc:subfield[@code = '6'][1])"/>
      <let name="original-880" value="substring($link-880, 1, 3)"/>
      <let name="number-880" value="substring-before(concat(substring($link-880, 5), ' '), substring(translate(concat(substring($link-880, 5), ' '), '0123456789', ''), 1, 1))"/>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-7d2335466755"
        test="not(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])">880 (Alternate graphic representation): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-3b81870e886c"
        test="not(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or contains('$()', substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1)) and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])">880 $6 (Linkage) takes: a tag, a hyphen and an occurrence number, then any script and orientation, such as 245-01 or 245-01/(3/r. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or contains('$()', substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1)) and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-d127bf04732a"
        test="marc:subfield[@code = '6']">880 (Alternate graphic representation): $6 is required.</assert>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-e1b8844689b1"
        test="not(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and contains('0123456789', substring(., 5, 1)) and string-length(.) &gt;= 5 and (contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 884 885 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 1, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 2, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 3, 1))) and not(substring(., 1, 3) = 'LDR')))])">880 $6 must start with the tag of a data field, a hyphen and a number. Found: &quot;<value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and contains('0123456789', substring(., 5, 1)) and string-length(.) &gt;= 5 and (contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 884 885 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 1, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 2, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 3, 1))) and not(substring(., 1, 3) = 'LDR')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-0a1089646b2b"
        test="not($number-880 != '' and $number-880 != '00' and substring($link-880, 4, 1) = '-' and contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 884 885 ', concat(' ', $original-880, ' '))) or ../marc:datafield[@tag = $original-880][starts-with(string(marc:subfield[@code = '6'][1]), concat('880', '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number-880]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link-880"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains(substring-before(substring-after($ind1-by-tag, concat('§', $tag, '=')), '§'), @ind1) or not(substring-before(substring-after($ind1-by-tag, concat('§', $tag, '=')), '§')) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains(substring-before(substring-after($ind2-by-tag, concat('§', $tag, '=')), '§'), @ind2) or not(substring-before(substring-after($ind2-by-tag, concat('§', $tag, '=')), '§')) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-22f68ad2166d"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code) or @code = '6')])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code) or @code = '6')])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-de417899bb51"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after($unrepeatable-by-tag, concat('§', $tag, '=')), '§'), @code)) or @code = '6')])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after($unrepeatable-by-tag, concat('§', $tag, '=')), '§'), @code)) or @code = '6')])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-aa02217a9bc8"
        test="not($tag = '010') or not(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $a (LC control number) takes: any prefix in lowercase, a year and a serial number of six digits, without a hyphen, such as 85000002 or n2001050268. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains(' 010 014 016 020 022 023 024 031 034 035 040 043 045 046 050 052 053 055 060 065 070 072 073 080 082 083 086 087 100 110 111 130 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 670 672 673 675 678 680 681 682 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains(' 016 052 082 083 856 857 ', concat(' ', $tag, ' ')) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '016' and @ind1 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-a41215476230"
        test="not($tag = '024' and @ind1 = '7' and marc:subfield[contains('az', @code)]) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7 and $a or $z is present, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '024' and @ind1 = '8') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-deff2cbb5cd0"
        test="not($tag = '031' and marc:subfield[@code = 'p']) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $p is present, $2 is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2ddf0ee818c2"
        test="not($tag = '034') or not(marc:subfield[@code = 'j'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])"><value-of select="$tag"/> $j (Declination - Northern limit) takes: N or S, then dddmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'j'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-e30adc9e2621"
        test="not($tag = '034') or not(marc:subfield[@code = 'k'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])"><value-of select="$tag"/> $k (Declination - Southern limit) takes: N or S, then dddmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'k'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-8a3da0c88d21"
        test="not($tag = '034') or not(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $m (Right ascension - Eastern limit) takes: hours, minutes and seconds, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-4c70b529f696"
        test="not($tag = '034') or not(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $n (Right ascension - Western limit) takes: hours, minutes and seconds, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-1de32a349617"
        test="not($tag = '034') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Beginning date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-5e7f1eb4129c"
        test="not($tag = '034') or not(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $y (Ending date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-451e11a218a1"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'd']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $d is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-8e59fd1f17f7"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'e']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $e is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-92f26a0bdc46"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'f']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $f is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-81584e77ccb0"
        test="not($tag = '034' and marc:subfield[contains('defg', @code)]) or marc:subfield[@code = 'g']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $d, $e, $f or $g is present, $g is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-937ec677c2e6"
        test="not($tag = '043' and not(marc:subfield[@code = 'b'])) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When there is no $b, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c82bf4607fd5"
        test="not($tag = '045') or not(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and contains('0-', substring(., 2, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 1, 1)) and contains('0123456789-', substring(., 2, 1))) and (substring(., 3, 1) = 'a' and contains('0-', substring(., 4, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 3, 1)) and contains('0123456789-', substring(., 4, 1))))])"><value-of select="$tag"/> $a (Time period code) takes: two codes from the table of periods, such as x5x6 or t-v-. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and contains('0-', substring(., 2, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 1, 1)) and contains('0123456789-', substring(., 2, 1))) and (substring(., 3, 1) = 'a' and contains('0-', substring(., 4, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 3, 1)) and contains('0123456789-', substring(., 4, 1))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-08e62f99a997"
        test="not($tag = '045') or not(marc:subfield[@code = 'b'][not(contains('cd', substring(., 1, 1)) and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and contains('123456789', substring(., 7, 1)) or substring(., 6, 1) = '1' and contains('012', substring(., 7, 1))) and (string-length(.) = 7 or (substring(., 8, 1) = '0' and contains('123456789', substring(., 9, 1)) or contains('12', substring(., 8, 1)) and contains('0123456789', substring(., 9, 1)) or substring(., 8, 1) = '3' and contains('01', substring(., 9, 1))) and (string-length(.) = 9 or string-length(.) = 11 and (contains('01', substring(., 10, 1)) and contains('0123456789', substring(., 11, 1)) or substring(., 10, 1) = '2' and contains('0123', substring(., 11, 1)))))))])"><value-of select="$tag"/> $b (Formatted 9999 B.C. through C.E. time period) takes: c (B.C.) or d (C.E.), then yyyy, yyyymm, yyyymmdd or yyyymmddhh. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(contains('cd', substring(., 1, 1)) and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and contains('123456789', substring(., 7, 1)) or substring(., 6, 1) = '1' and contains('012', substring(., 7, 1))) and (string-length(.) = 7 or (substring(., 8, 1) = '0' and contains('123456789', substring(., 9, 1)) or contains('12', substring(., 8, 1)) and contains('0123456789', substring(., 9, 1)) or substring(., 8, 1) = '3' and contains('01', substring(., 9, 1))) and (string-length(.) = 9 or string-length(.) = 11 and (contains('01', substring(., 10, 1)) and contains('0123456789', substring(., 11, 1)) or substring(., 10, 1) = '2' and contains('0123', substring(., 11, 1)))))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-77db0c55c4c6"
        test="not($tag = '045') or not(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $c (Formatted pre-9999 B.C. time period) takes: a number of years, in digits alone. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-9aed28f6479b"
        test="not($tag = '045' and @ind1 = ' ') or not(marc:subfield[contains('bc', @code)])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $b and $c are not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-efcc39ff28a3"
        test="not($tag = '045' and @ind1 = '0') or count(marc:subfield[contains('bc', @code)]) = 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $b and $c together occur exactly once.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-b2e40ab7c9ca"
        test="not($tag = '045' and @ind1 = '1') or count(marc:subfield[contains('bc', @code)]) &gt;= 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 1, $b and $c together occur at least 2 times.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-b7d415f232f6"
        test="not($tag = '045' and @ind1 = '2') or count(marc:subfield[contains('bc', @code)]) = 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 2, $b and $c together occur exactly 2 times.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '052' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains(' 072 377 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 ', concat(' ', $tag, ' ')) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '072' and (@ind2 = ' ' or @ind2 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-ac3cd83d7b64"
        test="not(contains(' 086 087 ', concat(' ', $tag, ' ')) and @ind1 = ' ') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-8ace7714871e"
        test="not(contains(' 086 087 ', concat(' ', $tag, ' ')) and (@ind1 = '0' or @ind1 = '1')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not #, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not(contains(' 100 400 500 700 ', concat(' ', $tag, ' ')) and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '377' and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-e80940cfa082"
        test="not(marc:subfield[@code = 'w'] and contains(' 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])"><value-of select="$tag"/> $w (Control subfield) takes: 1 to 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7fddbcbb8c10"
        test="not(marc:subfield[@code = 'w'] and contains(' 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/00 (Special relationship) takes: a, b, d, f, g, h, i, n, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-422cc6b72819"
        test="not(marc:subfield[@code = 'w'] and contains(' 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/01 (Tracing use restriction) takes: a, b, c, d, e, f, g, h, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9f8250d76e37"
        test="not(marc:subfield[@code = 'w'] and contains(' 400 410 411 430 450 451 455 480 481 482 485 500 510 511 530 550 551 555 580 581 582 585 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/02 (Earlier form of heading) takes: a, e, n, o or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-510ee24f6061"
        test="not(marc:subfield[@code = 'w'] and contains(' 400 410 411 430 450 451 455 480 481 482 485 500 510 511 530 550 551 555 580 581 582 585 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/03 (Reference display) takes: a, b, c, d, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-432dc8197e84"
        test="not(contains(' 447 448 462 547 548 562 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('aeno|', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/02 (Earlier form of heading) takes: a, e, n, o or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-072b972f54cf"
        test="not(contains(' 447 448 462 547 548 562 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('abcdn|', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $w/03 (Reference display) takes: a, b, c, d, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-447db505b04b"
        test="not($tag = '644') or not(marc:subfield[@code = 'a'][not(. = 'f' or . = 'n' or . = 'p')])"><value-of select="$tag"/> $a (Series analysis practice) takes: f, n or p. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'f' or . = 'n' or . = 'p')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e14948e0085e"
        test="not($tag = '645') or not(marc:subfield[@code = 'a'][not(. = 'n' or . = 't')])"><value-of select="$tag"/> $a (Series tracing practice) takes: n or t. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'n' or . = 't')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c73755b71c71"
        test="not($tag = '646') or not(marc:subfield[@code = 'a'][not(. = 'c' or . = 'm' or . = 's')])"><value-of select="$tag"/> $a (Series classification practice) takes: c, m or s. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'c' or . = 'm' or . = 's')])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-87d90a70b2f3"
        test="not(marc:subfield[@code = 'w'] and contains(' 700 710 711 730 747 748 750 751 755 762 780 781 782 785 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])"><value-of select="$tag"/> $w (Control subfield) takes: 1 or 2 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d9c28a428e57"
        test="not(marc:subfield[@code = 'w'] and contains(' 700 710 711 730 747 748 750 751 755 762 780 781 782 785 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $w/00 (Link display) takes: a, b, c, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-16854c7c52eb"
        test="not(marc:subfield[@code = 'w'] and contains(' 700 710 711 730 747 748 750 751 755 762 780 781 782 785 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $w/01 (Replacement complexity) takes: a, b, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains(' 700 711 730 747 748 750 751 755 762 780 781 782 785 788 ', concat(' ', $tag, ' ')) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '710' and contains(' 0 1 2 3 4 5 6 8 9 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '856' and contains('¡ ¡0¡1¡2¡3¡4¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '857' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '4')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-456b6e4e2571"
        test="not($tag = '883') or not(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or contains('.,', substring(., 2, 1)) and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and contains('.,', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1)) and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])"><value-of select="$tag"/> $c (Confidence value) takes: a number from 0 to 1. Found: &quot;<value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or contains('.,', substring(., 2, 1)) and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and contains('.,', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1)) and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-3a14cce6910d"
        test="not($tag = '883') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Creation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-dcd27305bc45"
        test="not($tag = '883') or not(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $x (Validity end date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-1ec1f2772cc0"
        test="not($tag = '884') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Conversion date/time) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-18098f77d42a"
        test="not($tag = '885') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Generation date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
    </rule>
    <rule context="marc:subfield[../@tag = '880' and contains('020 022 023', substring(../marc:subfield[@code = '6'], 1, 3)) and (@code = 'a' and contains('020 022 023', substring(../marc:subfield[@code = '6'], 1, 3)) or @code = 'l' and substring(../marc:subfield[@code = '6'], 1, 3) = '022')]">
      <let name="tag" value="substring(../marc:subfield[@code = '6'], 1, 3)"/>
      <let name="shown" value="translate(., '‎‏‪‫‬‭‮', '')"/>
      <let name="start" value="substring-before(concat($shown, ' '), substring(translate(concat($shown, ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', $shown), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="contains('Xx', substring($after, 1, 1)) and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-987ff5577b2b"
        test="not(@code = 'a' and $tag = '020') or not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0"><value-of select="$tag"/> $a (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-52c8b173a2e2"
        test="not(@code = 'a' and $tag = '022') or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $a (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d173f53dd9f2"
        test="not(@code = 'l' and $tag = '022') or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $l (ISSN-L) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0b863632509e"
        test="not(@code = 'a' and $tag = '023') or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $a (Cluster ISSN) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:subfield[@code = '6' or contains('020 022 023', ../@tag) and (@code = 'a' and contains('020 022 023', ../@tag) or @code = 'l' and ../@tag = '022')]">
      <let name="tag" value="../@tag"/>
      <let name="shown" value="translate(., '‎‏‪‫‬‭‮', '')"/>
      <let name="start" value="substring-before(concat($shown, ' '), substring(translate(concat($shown, ' '), '0123456789-', ''), 1, 1))"/>
      <let name="after" value="substring-after(concat('&gt;', $shown), concat('&gt;', $start))"/>
      <let name="digits" value="translate($start, '-', '')"/>
      <let name="x" value="contains('Xx', substring($after, 1, 1)) and (string-length($after) = 1 or translate(substring($after, 2, 1), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = substring($after, 2, 1) and string-length($after) &gt;= 2)"/>
      <let name="link-880" value="string(../marc:subfield[@code = '6'][1])"/>
      <let name="original-880" value="string(../@tag)"/>
      <let name="number-880" value="substring-before(concat(substring($link-880, 5), ' '), substring(translate(concat(substring($link-880, 5), ' '), '0123456789', ''), 1, 1))"/>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-987ff5577b2b"
        test="not(@code = 'a' and $tag = '020') or not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0"><value-of select="$tag"/> $a (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-52c8b173a2e2"
        test="not(@code = 'a' and $tag = '022') or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $a (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-d173f53dd9f2"
        test="not(@code = 'l' and $tag = '022') or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $l (ISSN-L) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-0b863632509e"
        test="not(@code = 'a' and $tag = '023') or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $a (Cluster ISSN) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-0a1089646b2b"
        test="not(@code = '6' and contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 884 885 ', concat(' ', $tag, ' ')) and parent::*[starts-with(string(marc:subfield[@code = '6'][1]), '880-')]) or parent::*[not($number-880 != '' and $number-880 != '00' and substring($link-880, 4, 1) = '-' and contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 884 885 ', concat(' ', $original-880, ' '))) or ../marc:datafield[@tag = '880'][starts-with(string(marc:subfield[@code = '6'][1]), concat($original-880, '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number-880]]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link-880"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield">
      <assert role="error" flag="invalidStructure" diagnostics="fr-690d533e71bb"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-edb201fc2bd5"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 008 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 880 883 884 885 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 1, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 2, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 3, 1))) and not(@tag = 'LDR')">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0eff7c62988a"
        test="not(contains(' 001 003 005 008 ', concat(' ', @tag, ' ')))">This tag belongs to a control field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
    </rule>
  </pattern>
  <diagnostics>
    <diagnostic id="fr-b196c12b400d" xml:lang="fr">Le document ne contient ni notice ni collection dans l'espace de noms MARCXML.</diagnostic>
    <diagnostic id="fr-878d52e543de" xml:lang="fr">Une notice doit avoir un guide et un seul.</diagnostic>
    <diagnostic id="fr-0d6eb8f1d1ac" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-e3b581f4610f" xml:lang="fr">Du texte se trouve hors de toute valeur. Valeur trouvée : « <value-of select="normalize-space((text()[normalize-space()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-6efeb83ddbc2" xml:lang="fr">Une zone non répétable est répétée. Valeur trouvée : « <value-of select="(*[contains(' 001 003 005 008 010 040 042 045 066 073 100 110 111 130 147 148 150 151 155 162 180 181 182 185 378 384 663 664 665 666 675 682 788 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/> ».</diagnostic>
    <diagnostic id="fr-33196f110afd" xml:lang="fr">1XX figure au plus une fois.</diagnostic>
    <diagnostic id="fr-468f1344a734" xml:lang="fr">Lorsque la position LDR/05 ne contient pas d, o, s ou x, 1XX figure au moins une fois.</diagnostic>
    <diagnostic id="fr-6a32c7bd18ac" xml:lang="fr">Lorsque la position 008/09 contient b, c ou g, 001 est obligatoire.</diagnostic>
    <diagnostic id="fr-2711c9611b14" xml:lang="fr">Lorsque la position 008/09 contient b, c ou g, 003 est obligatoire.</diagnostic>
    <diagnostic id="fr-a9d10ca7831c" xml:lang="fr">Lorsque la position 008/09 contient b, c ou g, 005 est obligatoire.</diagnostic>
    <diagnostic id="fr-3be5d02d2241" xml:lang="fr">Lorsque la position 008/09 contient b, c ou g, 040 est obligatoire.</diagnostic>
    <diagnostic id="fr-3144755a06c8" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*)[1])"/> ».</diagnostic>
    <diagnostic id="fr-690d533e71bb" xml:lang="fr">L'étiquette d'une zone doit compter trois lettres ou chiffres, et ne pas être celle du guide. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-edb201fc2bd5" xml:lang="fr">Le format n'admet pas cette zone. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-f0c76bd3beeb" xml:lang="fr">Cette étiquette est celle d'une zone de données. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-0eff7c62988a" xml:lang="fr">Cette étiquette est celle d'une zone de contrôle. Valeur trouvée : « <value-of select="@tag"/> ».</diagnostic>
    <diagnostic id="fr-0d47d41933a3" xml:lang="fr">Chaque indicateur doit compter un caractère.</diagnostic>
    <diagnostic id="fr-991f7dadb3b6" xml:lang="fr">Une zone de données doit avoir une sous-zone.</diagnostic>
    <diagnostic id="fr-06cade6266c2" xml:lang="fr">Un code de sous-zone doit compter un caractère. Valeur trouvée : « <value-of select="(marc:subfield[not(string-length(@code) = 1)])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-2ea6c78afc73" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:subfield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-ecf5d50d461c" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((marc:subfield/*)[1])"/> ».</diagnostic>
    <diagnostic id="fr-0da78acfb241" xml:lang="fr">LDR (Guide) admet : 24 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0efafc0c475e" xml:lang="fr">LDR/00-04 (Longueur de l'enregistrement) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 1, 5)"/> ».</diagnostic>
    <diagnostic id="fr-c5c6b48931c8" xml:lang="fr">LDR/05 (Statut de la notice) admet : a, c, d, n, o, s ou x. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-19f2135353ee" xml:lang="fr">LDR/06 (Type de notice) admet : z. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0163f8ca7f99" xml:lang="fr">LDR/07-08 (Positions de caractère non définies) admet : #. Valeur trouvée : « <value-of select="substring(., 8, 2)"/> ».</diagnostic>
    <diagnostic id="fr-fe885fcc6691" xml:lang="fr">LDR/09 (Système de codage des caractères) admet : # ou a. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-702f9fd7541c" xml:lang="fr">LDR/10 (Compte des indicateurs) admet : 2. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dd29ceab3bb3" xml:lang="fr">LDR/11 (Compte des codes de sous-zones) admet : 2. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e64266298d40" xml:lang="fr">LDR/12-16 (Adresse de base des données) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 13, 5)"/> ».</diagnostic>
    <diagnostic id="fr-acd9c4ef5f4a" xml:lang="fr">LDR/17 (Niveau d'enregistrement) admet : n ou o. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1ee20403d07f" xml:lang="fr">LDR/18 (Politique de ponctuation) admet : #, c, i ou u. Valeur trouvée : « <value-of select="substring(., 19, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1b98a4bd2e9f" xml:lang="fr">LDR/19 (Non défini) admet : #. Valeur trouvée : « <value-of select="substring(., 20, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3904c938cf86" xml:lang="fr">LDR/20 (Longueur du segment « longueur de la zone ») admet : 4. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6d1d7791f41e" xml:lang="fr">LDR/21 (Longueur du segment « position du premier caractère ») admet : 5. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-68ec767c5ce9" xml:lang="fr">LDR/22 (Longueur du segment défini par l'application) admet : 0. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2d3978f9d9b4" xml:lang="fr">LDR/23 (Non défini) admet : 0. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-76417773c570" xml:lang="fr">005 (Date et heure de la dernière transaction) admet : une date et une heure, aaaammjjhhmmss.f. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-93ef3e96822b" xml:lang="fr">008 (Éléments de données de longueur fixe) admet : 40 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d92d6f0aaa39" xml:lang="fr">008/00-05 (Date d'enregistrement au fichier) admet : une date, aammjj. Valeur trouvée : « <value-of select="substring(., 1, 6)"/> ».</diagnostic>
    <diagnostic id="fr-1cf8401d473d" xml:lang="fr">008/06 (Subdivision géographique directe ou indirecte) admet : #, d, i, n ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4a736d706b28" xml:lang="fr">008/07 (Système de romanisation) admet : a, b, c, d, e, f, g, n ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2fbb16807bf0" xml:lang="fr">008/08 (Langue du catalogage) admet : #, b, e, f ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-73036b08d9f3" xml:lang="fr">008/09 (Genre de notice) admet : a, b, c, d, e, f, g ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c11e6ccf965b" xml:lang="fr">008/10 (Règles de catalogage descriptif) admet : a, b, c, d, n, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c66958b5504c" xml:lang="fr">008/11 (Système de vedettes-matière/thésaurus) admet : a, b, c, d, k, n, r, s, v, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dafc7f111c1c" xml:lang="fr">008/12 (Type de collection) admet : a, b, c, n, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a5c4335e6fef" xml:lang="fr">008/13 (Collection numérotée ou non numérotée) admet : a, b, c, n ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-63035906665a" xml:lang="fr">008/14 (Utilisation de la vedette - Vedette principale ou secondaire) admet : a, b ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8e6d95e663fc" xml:lang="fr">008/15 (Utilisation de la vedette - Vedette-matière secondaire) admet : a, b ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b50869c2f357" xml:lang="fr">008/16 (Utilisation de la vedette - Vedette secondaire de collection) admet : a, b ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c96901a9a421" xml:lang="fr">008/17 (Type de subdivision de sujet) admet : a, b, c, d, e, n ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-02eb64d547c9" xml:lang="fr">008/18-27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 19, 10)"/> ».</diagnostic>
    <diagnostic id="fr-4b1eb24915ca" xml:lang="fr">008/28 (Type d'organisme gouvernemental) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4fa1129f9392" xml:lang="fr">008/29 (Évaluation du renvoi) admet : a, b, n ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f97aade67c43" xml:lang="fr">008/30 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 1)"/> ».</diagnostic>
    <diagnostic id="fr-859289f36ac1" xml:lang="fr">008/31 (Mise à jour de la notice en cours) admet : a, b ou |. Valeur trouvée : « <value-of select="substring(., 32, 1)"/> ».</diagnostic>
    <diagnostic id="fr-693b9e0a0207" xml:lang="fr">008/32 (Nom de personne non différencié) admet : a, b, n ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3a5fc4135faa" xml:lang="fr">008/33 (Niveau d'établissement) admet : a, b, c, d, n ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3e6843826c48" xml:lang="fr">008/34-37 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 35, 4)"/> ».</diagnostic>
    <diagnostic id="fr-6a5ecff004d9" xml:lang="fr">008/38 (Notice modifiée) admet : #, s, x ou |. Valeur trouvée : « <value-of select="substring(., 39, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a7730fc7fcff" xml:lang="fr">008/39 (Source du catalogage) admet : #, c, d, u ou |. Valeur trouvée : « <value-of select="substring(., 40, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bdd30a83bdb0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le premier indicateur admet : <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind1"/> ».</diagnostic>
    <diagnostic id="fr-7540c7437cbb" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le second indicateur admet : <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind2"/> ».</diagnostic>
    <diagnostic id="fr-71d777129018" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Un code de sous-zone n'est pas défini. Valeur trouvée : « <value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-4b6240d03495" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';010=a;014=a6;016=a2;020=ac6;022=al06;023=a026;024=acd0126;031=abcegmnopr26;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-aa02217a9bc8" xml:lang="fr"><value-of select="$tag"/> $a (Numéro de contrôle de la LC) admet : un préfixe en minuscules s'il y a lieu, une année et un numéro de série de six chiffres, sans trait d'union, comme 85000002 ou n2001050268. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7153c2886bbe" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, puis le numéro de séquence et le type de liaison s'il y a lieu, comme 1\c ou 1.2\x. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-cf021ad70f4e" xml:lang="fr"><value-of select="$tag"/> $6 (Liaison) admet : 880, un trait d'union et un numéro d'occurrence, comme 880-01. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-c23acadb8e6b" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-41c9ccb7e7b4" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-a41215476230" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 7 et $a ou $z est présente, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-deff2cbb5cd0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $p est présente, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-a6a263351e6a" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';034=defgjkmnprxyz236;035=a6;040=abcf6;043=6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-2ddf0ee818c2" xml:lang="fr"><value-of select="$tag"/> $j (Déclinaison - Limite septentrionale) admet : N ou S, puis dddmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'j'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-e30adc9e2621" xml:lang="fr"><value-of select="$tag"/> $k (Déclinaison - Limite méridionale) admet : N ou S, puis dddmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'k'][not(string-length(.) = 8 and contains('NS', substring(., 1, 1)) and translate(substring(., 2, 7), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-8a3da0c88d21" xml:lang="fr"><value-of select="$tag"/> $m (Ascension droite - Limite orientale) admet : heures, minutes et secondes, hhmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'm'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-4c70b529f696" xml:lang="fr"><value-of select="$tag"/> $n (Ascension droite - Limite occidentale) admet : heures, minutes et secondes, hhmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'n'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1de32a349617" xml:lang="fr"><value-of select="$tag"/> $x (Date de début) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-5e7f1eb4129c" xml:lang="fr"><value-of select="$tag"/> $y (Date de fin) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'y'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-451e11a218a1" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $d est obligatoire.</diagnostic>
    <diagnostic id="fr-8e59fd1f17f7" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $e est obligatoire.</diagnostic>
    <diagnostic id="fr-92f26a0bdc46" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $f est obligatoire.</diagnostic>
    <diagnostic id="fr-81584e77ccb0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $d, $e, $f ou $g est présente, $g est obligatoire.</diagnostic>
    <diagnostic id="fr-937ec677c2e6" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque l'on ne trouve pas de $b, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-92c8896e1833" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';045=6;046=fgklopqrst236;050=abd6;052=a26;053=abc6;055=abd26;060=abd6;065=abc26;066=ab;070=abd6;072=a26;073=z6;075=2;080=ab26;082=abd26;083=abcz26;086=ad26;087=abc26;100=abdfhloqrt6;110=afhlort6;111=abfhlqt6;130=afhlort6;147=ad6;148=a6;150=ab6;151=ab6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-c82bf4607fd5" xml:lang="fr"><value-of select="$tag"/> $a (Code de la période de temps) admet : deux codes du tableau des périodes de temps, comme x5x6 ou t-v-. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and contains('0-', substring(., 2, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 1, 1)) and contains('0123456789-', substring(., 2, 1))) and (substring(., 3, 1) = 'a' and contains('0-', substring(., 4, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 3, 1)) and contains('0123456789-', substring(., 4, 1))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-08e62f99a997" xml:lang="fr"><value-of select="$tag"/> $b (Période de temps structurée : de 9999 avant J.-C. et après J.-C.) admet : c (av. J.-C.) ou d (apr. J.-C.), puis aaaa, aaaamm, aaaammjj ou aaaammjjhh. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(contains('cd', substring(., 1, 1)) and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and contains('123456789', substring(., 7, 1)) or substring(., 6, 1) = '1' and contains('012', substring(., 7, 1))) and (string-length(.) = 7 or (substring(., 8, 1) = '0' and contains('123456789', substring(., 9, 1)) or contains('12', substring(., 8, 1)) and contains('0123456789', substring(., 9, 1)) or substring(., 8, 1) = '3' and contains('01', substring(., 9, 1))) and (string-length(.) = 9 or string-length(.) = 11 and (contains('01', substring(., 10, 1)) and contains('0123456789', substring(., 11, 1)) or substring(., 10, 1) = '2' and contains('0123', substring(., 11, 1)))))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-77db0c55c4c6" xml:lang="fr"><value-of select="$tag"/> $c (Période de temps structurée : antérieure à 9999 avant J.-C.) admet : un nombre d'années, en chiffres seulement. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9aed28f6479b" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $b et $c ne sont pas permises.</diagnostic>
    <diagnostic id="fr-efcc39ff28a3" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $b et $c figurent exactement une fois au total.</diagnostic>
    <diagnostic id="fr-b2e40ab7c9ca" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 1, $b et $c figurent au moins 2 fois au total.</diagnostic>
    <diagnostic id="fr-b7d415f232f6" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 2, $b et $c figurent exactement 2 fois au total.</diagnostic>
    <diagnostic id="fr-5daf4dc044b1" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-bdea73fe164e" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-ac3cd83d7b64" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-8ace7714871e" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas #, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-6616ba99cc91" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 0, $b n'est pas permise.</diagnostic>
    <diagnostic id="fr-a545a6d69ecd" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';155=a6;162=a6;180=6;181=6;182=6;185=6;260=6;335=ab236;336=236;348=236;360=6;361=aklsy356;368=st26;370=abst236;371=bcdest6;372=st26;373=st26;374=st26;375=st26;376=st26;377=26;378=q6;380=26;381=26;382=rst26;383=de26;384=a6;385=mn236;386=mn236;387=236;388=236;400=abdfhloqrtw6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-e80940cfa082" xml:lang="fr"><value-of select="$tag"/> $w (Sous-zone de contrôle) admet : de 1 à 4 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7fddbcbb8c10" xml:lang="fr"><value-of select="$tag"/> $w/00 (Relation particulière) admet : a, b, d, f, g, h, i, n, r, t ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('abdfghinrt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-422cc6b72819" xml:lang="fr"><value-of select="$tag"/> $w/01 (Restriction d'utilisation du rappel) admet : a, b, c, d, e, f, g, h, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdefghn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9f8250d76e37" xml:lang="fr"><value-of select="$tag"/> $w/02 (Forme antérieure de la vedette) admet : a, e, n, o ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|x', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-510ee24f6061" xml:lang="fr"><value-of select="$tag"/> $w/03 (Affichage du renvoi) admet : a, b, c, d, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|eix', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9d4460e67d06" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';410=afhlortw6;411=abfhlqtw6;430=afhlortw6;447=adw6;448=aw6;450=abw6;451=abw6;455=aw6;462=aw6;480=w6;481=w6;482=w6;485=w6;500=abdfhloqrtw6;510=afhlortw6;511=abfhlqtw6;530=afhlortw6;547=adw6;548=aw6;550=abw6;551=abw6;555=aw6;562=aw6;580=w6;581=w6;582=w6;585=w6;640=az6;641=az6;642=ad6;643=d6;644=abd6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-432dc8197e84" xml:lang="fr"><value-of select="$tag"/> $w/02 (Forme antérieure de la vedette) admet : a, e, n, o ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('aeno|', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-072b972f54cf" xml:lang="fr"><value-of select="$tag"/> $w/03 (Affichage du renvoi) admet : a, b, c, d, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcdn|', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-447db505b04b" xml:lang="fr"><value-of select="$tag"/> $a (Usage en matière d'analyse de collection) admet : f, n ou p. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(. = 'f' or . = 'n' or . = 'p')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-48b01b4dd58a" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';645=ad6;646=ad6;663=6;664=6;665=6;666=6;667=a6;668=a;670=ab6;672=abf6;673=abf6;675=6;677=v;678=b6;680=6;681=6;682=6;688=a6;700=abdfhloqrtw26;710=afhlortw26;711=afhlqtw26;730=afhlortw26;747=adw26;748=aw26;750=abw26;751=aw26;755=aw26;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-e14948e0085e" xml:lang="fr"><value-of select="$tag"/> $a (Usage en matière de rappel de collection) admet : n ou t. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(. = 'n' or . = 't')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-c73755b71c71" xml:lang="fr"><value-of select="$tag"/> $a (Usage en matière de classification de collection) admet : c, m ou s. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(. = 'c' or . = 'm' or . = 's')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-87d90a70b2f3" xml:lang="fr"><value-of select="$tag"/> $w (Sous-zone de contrôle) admet : 1 ou 2 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'w'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d9c28a428e57" xml:lang="fr"><value-of select="$tag"/> $w/00 (Affichage de la liaison) admet : a, b, c, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('abcn|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-16854c7c52eb" xml:lang="fr"><value-of select="$tag"/> $w/01 (Complexité de remplacement) admet : a, b, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'w'][not(contains('abn|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-162970ea1308" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';762=aw26;780=w26;781=w26;782=w26;785=w26;788=26;856=jkop2367;857=bcdf23567;883=acdqux;884=agkq;885=abcd25;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-456b6e4e2571" xml:lang="fr"><value-of select="$tag"/> $c (Niveau de fiabilité) admet : un nombre de 0 à 1. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or contains('.,', substring(., 2, 1)) and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and contains('.,', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1)) and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-3a14cce6910d" xml:lang="fr"><value-of select="$tag"/> $d (Date de création) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-dcd27305bc45" xml:lang="fr"><value-of select="$tag"/> $x (Date de fin de la validité) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1ec1f2772cc0" xml:lang="fr"><value-of select="$tag"/> $g (Date et heure de la conversion) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-18098f77d42a" xml:lang="fr"><value-of select="$tag"/> $d (Date de la génération) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7d2335466755" xml:lang="fr">880 (Graphie alternative) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-3b81870e886c" xml:lang="fr">880 $6 (Liaison) admet : une étiquette, un trait d'union et un numéro d'occurrence, puis l'écriture et l'orientation s'il y a lieu, comme 245-01 ou 245-01/(3/r. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or contains('$()', substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1)) and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d127bf04732a" xml:lang="fr">880 (Graphie alternative) : $6 est obligatoire.</diagnostic>
    <diagnostic id="fr-e1b8844689b1" xml:lang="fr">880 $6 doit commencer par l'étiquette d'une zone de données, un trait d'union et un numéro. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and contains('0123456789', substring(., 5, 1)) and string-length(.) &gt;= 5 and (contains(' 010 014 016 020 022 023 024 031 034 035 040 042 043 045 046 050 052 053 055 058 060 063 065 066 068 070 072 073 075 080 082 083 086 087 088 100 110 111 130 140 143 147 148 150 151 155 162 180 181 182 185 260 335 336 348 360 361 368 370 371 372 373 374 375 376 377 378 380 381 382 383 384 385 386 387 388 400 410 411 430 447 448 450 451 455 462 480 481 482 485 500 510 511 530 547 548 550 551 555 562 580 581 582 585 640 641 642 643 644 645 646 663 664 665 666 667 668 670 671 672 673 675 676 677 678 680 681 682 685 686 687 688 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788 856 857 883 884 885 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 1, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 2, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 3, 1))) and not(substring(., 1, 3) = 'LDR')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0a1089646b2b" xml:lang="fr">La zone que désigne $6 est absente, ou ne renvoie pas à celle-ci par le même numéro. Valeur trouvée : « <value-of select="$link-880"/> ».</diagnostic>
    <diagnostic id="fr-22f68ad2166d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Un code de sous-zone n'est pas défini. Valeur trouvée : « <value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code) or @code = '6')])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-de417899bb51" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after($unrepeatable-by-tag, concat('§', $tag, '=')), '§'), @code)) or @code = '6')])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-987ff5577b2b" xml:lang="fr"><value-of select="$tag"/> $a (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-52c8b173a2e2" xml:lang="fr"><value-of select="$tag"/> $a (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d173f53dd9f2" xml:lang="fr"><value-of select="$tag"/> $l (ISSN-L) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0b863632509e" xml:lang="fr"><value-of select="$tag"/> $a (ISSN de regroupement) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
  </diagnostics>
</schema>
