<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt" xml:lang="en">
  <title>MARC 21: MARC 21 Format for Bibliographic Data</title>
  <ns prefix="marc" uri="http://www.loc.gov/MARC21/slim"/>
  <p>Generated from schema/bibliographic by &quot;marcsmith generate&quot;. Do not edit.</p>
  <let name="left-brace" value="'{'"/>
  <let name="right-brace" value="'}'"/>
  <let name="local-indicators" value="'9'"/>
  <let name="local-codes" value="concat('9!&quot;#$%&amp;', &quot;'&quot;, '()*+,-./:;&lt;=&gt;?@[\]^_`', $left-brace, '|', $right-brace, '~')"/>
  <let name="ind1-by-tag" value="'
    §010= §
    §011= §
    §013= §
    §015= §
    §016= 7§
    §017= 012§
    §018= §
    §020= §
    §022= 01§
    §023=01§
    §024=0123478§
    §025= §
    §026= §
    §027= §
    §028=0123456§
    §030= §
    §031= §
    §032= §
    §033= 012§
    §034=0132§
    §035= §
    §036= §
    §037= 23§
    §038= §
    §040= §
    §041= 01§
    §042= §
    §043= §
    §044= §
    §045= 012§
    §046= 123§
    §047= §
    §048= 012§
    §050= 01§
    §051= §
    §052= 170§
    §055= 01§
    §060= 01§
    §061= §
    §066= §
    §070= 01§
    §071= §
    §072= §
    §074= §
    §080= 01§
    §082=017 2§
    §083=017§
    §084= §
    §085= §
    §086= 01§
    §088= §
    §100=0132§
    §110=012§
    §111=012§
    §130=0123456789 §
    §210=01 §
    §211=01§
    §212=01§
    §214=01§
    §222= 0123§
    §240=0123§
    §241=01§
    §242=01§
    §243=0123§
    §245=01§
    §246=0123§
    §247=01§
    §250= §
    §251= §
    §254= §
    §255= §
    §256= §
    §257= §
    §258= §
    §260= 2301§
    §261= §
    §262= §
    §263= §
    §264= 23§
    §265= §
    §270= 12§
    §300= §
    §301= §
    §302= §
    §303= §
    §304= §
    §305= §
    §306= §
    §307= 8§
    §308= §
    §310= §
    §315= §
    §321= §
    §334= §
    §335= §
    §336= §
    §337= §
    §338= §
    §340= §
    §341= 01§
    §342=01§
    §343= §
    §344= §
    §345= §
    §346= §
    §347= §
    §348= §
    §350= §
    §351= §
    §352= §
    §353= §
    §355=0123458§
    §357= §
    §361= 01§
    §362=01§
    §363= 01§
    §365= §
    §366= §
    §370= §
    §377= §
    §380= §
    §381= §
    §382= 0123§
    §383= 01§
    §384= 012§
    §385= §
    §386= §
    §387= §
    §388= 12§
    §400=0123§
    §410=012§
    §411=012§
    §440= §
    §490=01§
    §500= §
    §501= §
    §502= §
    §503= §
    §504= §
    §505=0128§
    §506= 01§
    §507= §
    §508= §
    §510=01234§
    §511=01 23§
    §512= §
    §513= §
    §514= §
    §515= §
    §516= 8§
    §517= 01§
    §518= §
    §520= 012348§
    §521= 012348§
    §522= 8§
    §523= §
    §524= 8§
    §525= §
    §526=08§
    §527= §
    §530= §
    §532=0128§
    §533= §
    §534= 01§
    §535=1203§
    §536= §
    §537= 8§
    §538= §
    §540= §
    §541= 01§
    §542= 01§
    §543= §
    §544= 01§
    §545= 01§
    §546= §
    §547= §
    §550= 01§
    §552= §
    §555= 08§
    §556= 8§
    §561= 01§
    §562= §
    §563= §
    §565= 08§
    §567= 8§
    §570= §
    §580= §
    §581= 8§
    §582= 8§
    §583= 01§
    §584= §
    §585= §
    §586= 8§
    §588= 01§
    §600=0132§
    §610=012§
    §611=012§
    §630=0123456789 §
    §647= §
    §648= 01§
    §650= 012§
    §651= §
    §652= §
    §653= 012§
    §654= 012§
    §655= 0§
    §656= §
    §657= §
    §658= §
    §662= §
    §688= §
    §700=0132§
    §705=0123§
    §710=012§
    §711=012§
    §715=012§
    §720= 12§
    §730=0123456789 §
    §740=0123456789 §
    §751= §
    §752= §
    §753= §
    §754= §
    §755= §
    §758= §
    §760=01§
    §762=01§
    §765=01§
    §767=01§
    §770=01§
    §772=01§
    §773=01§
    §774=01§
    §775=01§
    §776=01§
    §777=01§
    §780=01§
    §785=01§
    §786=01§
    §787=01§
    §788=01§
    §800=013§
    §810=012§
    §811=012§
    §830= §
    §840= §
    §841= §
    §842= §
    §843= §
    §844= §
    §845= §
    §850= §
    §851= §
    §852= 012345678§
    §853=0123§
    §854=0123§
    §855= §
    §856= 012347§
    §857= 147§
    §863= 345§
    §864= 345§
    §865= 45§
    §866= 345§
    §867= 345§
    §868= 345§
    §876= §
    §877= §
    §878= §
    §881= §
    §882= §
    §883= 012§
    §884= §
    §885= §
    §886=012§
    §887= §'"/>
  <let name="ind1-in-words-by-tag" value="'
    §010=#§
    §011=#§
    §013=#§
    §015=#§
    §016=#, 7§
    §017=#§
    §018=#§
    §020=#§
    §022=#, 0, 1§
    §023=0, 1§
    §024=0, 1, 2, 3, 4, 7, 8§
    §025=#§
    §026=#§
    §027=#§
    §028=0, 1, 2, 3, 4, 5, 6§
    §030=#§
    §031=#§
    §032=#§
    §033=#, 0, 1, 2§
    §034=0, 1, 3§
    §035=#§
    §036=#§
    §037=#, 2, 3§
    §038=#§
    §040=#§
    §041=#, 0, 1§
    §042=#§
    §043=#§
    §044=#§
    §045=#, 0, 1, 2§
    §046=#, 1, 2, 3§
    §047=#§
    §048=#§
    §050=#, 0, 1§
    §051=#§
    §052=#, 1, 7§
    §055=#, 0, 1§
    §060=#, 0, 1§
    §061=#§
    §066=#§
    §070=#, 0, 1§
    §071=#§
    §072=#§
    §074=#§
    §080=#, 0, 1§
    §082=0, 1, 7§
    §083=0, 1, 7§
    §084=#§
    §085=#§
    §086=#, 0, 1§
    §088=#§
    §100=0, 1, 3§
    §110=0, 1, 2§
    §111=0, 1, 2§
    §130=0-9§
    §210=0, 1§
    §211=0, 1§
    §212=0, 1§
    §214=0, 1§
    §222=#§
    §240=0, 1§
    §241=0, 1§
    §242=0, 1§
    §243=0, 1§
    §245=0, 1§
    §246=0, 1, 2, 3§
    §247=0, 1§
    §250=#§
    §251=#§
    §254=#§
    §255=#§
    §256=#§
    §257=#§
    §258=#§
    §260=#, 2, 3§
    §261=#§
    §262=#§
    §263=#§
    §264=#, 2, 3§
    §265=#§
    §270=#, 1, 2§
    §300=#§
    §301=#§
    §302=#§
    §303=#§
    §304=#§
    §305=#§
    §306=#§
    §307=#, 8§
    §308=#§
    §310=#§
    §315=#§
    §321=#§
    §334=#§
    §335=#§
    §336=#§
    §337=#§
    §338=#§
    §340=#§
    §341=#, 0, 1§
    §342=0, 1§
    §343=#§
    §344=#§
    §345=#§
    §346=#§
    §347=#§
    §348=#§
    §350=#§
    §351=#§
    §352=#§
    §353=#§
    §355=0, 1, 2, 3, 4, 5, 8§
    §357=#§
    §361=#, 0, 1§
    §362=0, 1§
    §363=#, 0, 1§
    §365=#§
    §366=#§
    §370=#§
    §377=#§
    §380=#§
    §381=#§
    §382=#, 0, 1, 2, 3§
    §383=#, 0, 1§
    §384=#, 0, 1, 2§
    §385=#§
    §386=#§
    §387=#§
    §388=#, 1, 2§
    §400=0, 1, 2, 3§
    §410=0, 1, 2§
    §411=0, 1, 2§
    §440=#§
    §490=0, 1§
    §500=#§
    §501=#§
    §502=#§
    §503=#§
    §504=#§
    §505=0, 1, 2, 8§
    §506=#, 0, 1§
    §507=#§
    §508=#§
    §510=0, 1, 2, 3, 4§
    §511=0, 1§
    §512=#§
    §513=#§
    §514=#§
    §515=#§
    §516=#, 8§
    §517=#, 0, 1§
    §518=#§
    §520=#, 0, 1, 2, 3, 4, 8§
    §521=#, 0, 1, 2, 3, 4, 8§
    §522=#, 8§
    §523=#§
    §524=#, 8§
    §525=#§
    §526=0, 8§
    §527=#§
    §530=#§
    §532=0, 1, 2, 8§
    §533=#§
    §534=#§
    §535=1, 2§
    §536=#§
    §537=#, 8§
    §538=#§
    §540=#§
    §541=#, 0, 1§
    §542=#, 0, 1§
    §543=#§
    §544=#, 0, 1§
    §545=#, 0, 1§
    §546=#§
    §547=#§
    §550=#§
    §552=#§
    §555=#, 0, 8§
    §556=#, 8§
    §561=#, 0, 1§
    §562=#§
    §563=#§
    §565=#, 0, 8§
    §567=#, 8§
    §570=#§
    §580=#§
    §581=#, 8§
    §582=#, 8§
    §583=#, 0, 1§
    §584=#§
    §585=#§
    §586=#, 8§
    §588=#, 0, 1§
    §600=0, 1, 3§
    §610=0, 1, 2§
    §611=0, 1, 2§
    §630=0-9§
    §647=#§
    §648=#§
    §650=#, 0, 1, 2§
    §651=#§
    §652=#§
    §653=#, 0, 1, 2§
    §654=#, 0, 1, 2§
    §655=#, 0§
    §656=#§
    §657=#§
    §658=#§
    §662=#§
    §688=#§
    §700=0, 1, 3§
    §705=0, 1, 2, 3§
    §710=0, 1, 2§
    §711=0, 1, 2§
    §715=0, 1, 2§
    §720=#, 1, 2§
    §730=0-9§
    §740=0, 1-9§
    §751=#§
    §752=#§
    §753=#§
    §754=#§
    §755=#§
    §758=#§
    §760=0, 1§
    §762=0, 1§
    §765=0, 1§
    §767=0, 1§
    §770=0, 1§
    §772=0, 1§
    §773=0, 1§
    §774=0, 1§
    §775=0, 1§
    §776=0, 1§
    §777=0, 1§
    §780=0, 1§
    §785=0, 1§
    §786=0, 1§
    §787=0, 1§
    §788=0, 1§
    §800=0, 1, 3§
    §810=0, 1, 2§
    §811=0, 1, 2§
    §830=#§
    §840=#§
    §841=#§
    §842=#§
    §843=#§
    §844=#§
    §845=#§
    §850=#§
    §851=#§
    §852=#, 0, 1, 2, 3, 4, 5, 6, 7, 8§
    §853=0, 1, 2, 3§
    §854=0, 1, 2, 3§
    §855=#§
    §856=#, 0, 1, 2, 3, 4, 7§
    §857=#, 1, 4, 7§
    §863=#, 3, 4, 5§
    §864=#, 3, 4, 5§
    §865=#, 4, 5§
    §866=#, 3, 4, 5§
    §867=#, 3, 4, 5§
    §868=#, 3, 4, 5§
    §876=#§
    §877=#§
    §878=#§
    §881=#§
    §882=#§
    §883=#, 0, 1, 2§
    §884=#§
    §885=#§
    §886=0, 1, 2§
    §887=#§'"/>
  <let name="ind2-by-tag" value="'
    §010= §
    §011= §
    §013= §
    §015= §
    §016= §
    §017= 8§
    §018= §
    §020= §
    §022= §
    §023= §
    §024= 01§
    §025= §
    §026= §
    §027= §
    §028=0123§
    §030= §
    §031= §
    §032= §
    §033= 012§
    §034= 01§
    §035= §
    §036= §
    §037= §
    §038= §
    §040= §
    §041= 7§
    §042= §
    §043= §
    §044= §
    §045= §
    §046= §
    §047= 7§
    §048= 7§
    §050=04 123§
    §051= 0123§
    §052= §
    §055=0123456789§
    §060=04 123§
    §061= 0123§
    §066= §
    §070= 0123§
    §071= 0123§
    §072=07 §
    §074= §
    §080= §
    §082= 04§
    §083= §
    §084= §
    §085= §
    §086= 012345§
    §088= §
    §100= 01§
    §110= 01§
    §111= 01§
    §130= 01§
    §210= 0§
    §211=0123456789§
    §212= §
    §214=0123456789§
    §222=0123456789§
    §240=0123456789§
    §241=0123456789§
    §242=0123456789§
    §243=0123456789§
    §245=0123456789§
    §246= 012345678§
    §247=01§
    §250= §
    §251= §
    §254= §
    §255= §
    §256= §
    §257= §
    §258= §
    §260= 01§
    §261= §
    §262= §
    §263= §
    §264=01234§
    §265= §
    §270= 07§
    §300= §
    §301= §
    §302= §
    §303= §
    §304= §
    §305= §
    §306= §
    §307= §
    §308= §
    §310= §
    §315= §
    §321= §
    §334= §
    §335= §
    §336= §
    §337= §
    §338= §
    §340= §
    §341= §
    §342=012345678§
    §343= §
    §344= §
    §345= §
    §346= §
    §347= §
    §348= §
    §350= §
    §351= §
    §352= §
    §353= §
    §355= §
    §357= §
    §361= §
    §362= §
    §363= 01§
    §365= §
    §366= §
    §370= §
    §377= 7§
    §380= §
    §381= §
    §382= 01§
    §383= §
    §384= §
    §385= §
    §386= §
    §387= §
    §388= §
    §400=01§
    §410=01§
    §411=01§
    §440=0123456789§
    §490= §
    §500= §
    §501= §
    §502= §
    §503= §
    §504= §
    §505= 0§
    §506= §
    §507= §
    §508= §
    §510= §
    §511= §
    §512= §
    §513= §
    §514= §
    §515= §
    §516= §
    §517= §
    §518= §
    §520= §
    §521= §
    §522= §
    §523= §
    §524= §
    §525= §
    §526= §
    §527= §
    §530= §
    §532= §
    §533= §
    §534= §
    §535= §
    §536= §
    §537= §
    §538= §
    §540= §
    §541= §
    §542= §
    §543= §
    §544= §
    §545= §
    §546= §
    §547= §
    §550= §
    §552= §
    §555= §
    §556= §
    §561= §
    §562= §
    §563= §
    §565= §
    §567= §
    §570= §
    §580= §
    §581= §
    §582= §
    §583= §
    §584= §
    §585= §
    §586= §
    §588= §
    §600=01234567§
    §610=01234567§
    §611=01234567§
    §630=01234567§
    §647=01234567§
    §648=01234567§
    §650=01234567§
    §651=01234567§
    §652= §
    §653= 0123456§
    §654= §
    §655=01234567§
    §656=7§
    §657=7§
    §658= §
    §662= §
    §688= 7§
    §700= 2013§
    §705=012§
    §710= 2013§
    §711= 2013§
    §715=012§
    §720= §
    §730= 2013§
    §740= 2013§
    §751= §
    §752= §
    §753= §
    §754= §
    §755= §
    §758= §
    §760= 8§
    §762= 8§
    §765= 8§
    §767= 8§
    §770= 8§
    §772= 081§
    §773= 8§
    §774= 80§
    §775= 8012§
    §776= 8§
    §777= 8012§
    §780=01234567§
    §785=012345678§
    §786= 8§
    §787= 8§
    §788= 8§
    §800= §
    §810= §
    §811= §
    §830=0123456789§
    §840=0123456789§
    §841= §
    §842= §
    §843= §
    §844= §
    §845= §
    §850= §
    §851= §
    §852= 012§
    §853=0123§
    §854=0123§
    §855= §
    §856= 012348§
    §857= 012348§
    §863= 01234§
    §864= 01234§
    §865= 13§
    §866=0127§
    §867=0127§
    §868=0127§
    §876= §
    §877= §
    §878= §
    §881= §
    §882= §
    §883= §
    §884= §
    §885= §
    §886= §
    §887= §'"/>
  <let name="ind2-in-words-by-tag" value="'
    §010=#§
    §011=#§
    §013=#§
    §015=#§
    §016=#§
    §017=#, 8§
    §018=#§
    §020=#§
    §022=#§
    §023=#§
    §024=#, 0, 1§
    §025=#§
    §026=#§
    §027=#§
    §028=0, 1, 2, 3§
    §030=#§
    §031=#§
    §032=#§
    §033=#, 0, 1, 2§
    §034=#, 0, 1§
    §035=#§
    §036=#§
    §037=#§
    §038=#§
    §040=#§
    §041=#, 7§
    §042=#§
    §043=#§
    §044=#§
    §045=#§
    §046=#§
    §047=#, 7§
    §048=#, 7§
    §050=0, 4§
    §051=#§
    §052=#§
    §055=0, 1, 2, 3, 4, 5, 6, 7, 8, 9§
    §060=0, 4§
    §061=#§
    §066=#§
    §070=#§
    §071=#§
    §072=0, 7§
    §074=#§
    §080=#§
    §082=#, 0, 4§
    §083=#§
    §084=#§
    §085=#§
    §086=#§
    §088=#§
    §100=#§
    §110=#§
    §111=#§
    §130=#§
    §210=#, 0§
    §211=0-9§
    §212=#§
    §214=0-9§
    §222=0, 1-9§
    §240=0-9§
    §241=0-9§
    §242=0, 1-9§
    §243=0-9§
    §245=0, 1-9§
    §246=#, 0, 1, 2, 3, 4, 5, 6, 7, 8§
    §247=0, 1§
    §250=#§
    §251=#§
    §254=#§
    §255=#§
    §256=#§
    §257=#§
    §258=#§
    §260=#§
    §261=#§
    §262=#§
    §263=#§
    §264=0, 1, 2, 3, 4§
    §265=#§
    §270=#, 0, 7§
    §300=#§
    §301=#§
    §302=#§
    §303=#§
    §304=#§
    §305=#§
    §306=#§
    §307=#§
    §308=#§
    §310=#§
    §315=#§
    §321=#§
    §334=#§
    §335=#§
    §336=#§
    §337=#§
    §338=#§
    §340=#§
    §341=#§
    §342=0, 1, 2, 3, 4, 5, 6, 7, 8§
    §343=#§
    §344=#§
    §345=#§
    §346=#§
    §347=#§
    §348=#§
    §350=#§
    §351=#§
    §352=#§
    §353=#§
    §355=#§
    §357=#§
    §361=#§
    §362=#§
    §363=#, 0, 1§
    §365=#§
    §366=#§
    §370=#§
    §377=#, 7§
    §380=#§
    §381=#§
    §382=#, 0, 1§
    §383=#§
    §384=#§
    §385=#§
    §386=#§
    §387=#§
    §388=#§
    §400=0, 1§
    §410=0, 1§
    §411=0, 1§
    §440=0, 1-9§
    §490=#§
    §500=#§
    §501=#§
    §502=#§
    §503=#§
    §504=#§
    §505=#, 0§
    §506=#§
    §507=#§
    §508=#§
    §510=#§
    §511=#§
    §512=#§
    §513=#§
    §514=#§
    §515=#§
    §516=#§
    §517=#§
    §518=#§
    §520=#§
    §521=#§
    §522=#§
    §523=#§
    §524=#§
    §525=#§
    §526=#§
    §527=#§
    §530=#§
    §532=#§
    §533=#§
    §534=#§
    §535=#§
    §536=#§
    §537=#§
    §538=#§
    §540=#§
    §541=#§
    §542=#§
    §543=#§
    §544=#§
    §545=#§
    §546=#§
    §547=#§
    §550=#§
    §552=#§
    §555=#§
    §556=#§
    §561=#§
    §562=#§
    §563=#§
    §565=#§
    §567=#§
    §570=#§
    §580=#§
    §581=#§
    §582=#§
    §583=#§
    §584=#§
    §585=#§
    §586=#§
    §588=#§
    §600=0, 1, 2, 3, 4, 5, 6, 7§
    §610=0, 1, 2, 3, 4, 5, 6, 7§
    §611=0, 1, 2, 3, 4, 5, 6, 7§
    §630=0, 1, 2, 3, 4, 5, 6, 7§
    §647=0, 1, 2, 3, 4, 5, 6, 7§
    §648=0, 1, 2, 3, 4, 5, 6, 7§
    §650=0, 1, 2, 3, 4, 5, 6, 7§
    §651=0, 1, 2, 3, 4, 5, 6, 7§
    §652=#§
    §653=#, 0, 1, 2, 3, 4, 5, 6§
    §654=#§
    §655=0, 1, 2, 3, 4, 5, 6, 7§
    §656=7§
    §657=7§
    §658=#§
    §662=#§
    §688=#, 7§
    §700=#, 2§
    §705=0, 1, 2§
    §710=#, 2§
    §711=#, 2§
    §715=0, 1, 2§
    §720=#§
    §730=#, 2§
    §740=#, 2§
    §751=#§
    §752=#§
    §753=#§
    §754=#§
    §755=#§
    §758=#§
    §760=#, 8§
    §762=#, 8§
    §765=#, 8§
    §767=#, 8§
    §770=#, 8§
    §772=#, 0, 8§
    §773=#, 8§
    §774=#, 8§
    §775=#, 8§
    §776=#, 8§
    §777=#, 8§
    §780=0, 1, 2, 3, 4, 5, 6, 7§
    §785=0, 1, 2, 3, 4, 5, 6, 7, 8§
    §786=#, 8§
    §787=#, 8§
    §788=#, 8§
    §800=#§
    §810=#§
    §811=#§
    §830=0, 1-9§
    §840=0-9§
    §841=#§
    §842=#§
    §843=#§
    §844=#§
    §845=#§
    §850=#§
    §851=#§
    §852=#, 0, 1, 2§
    §853=0, 1, 2, 3§
    §854=0, 1, 2, 3§
    §855=#§
    §856=#, 0, 1, 2, 3, 4, 8§
    §857=#, 0, 1, 2, 3, 4, 8§
    §863=#, 0, 1, 2, 3, 4§
    §864=#, 0, 1, 2, 3, 4§
    §865=#, 1, 3§
    §866=0, 1, 2, 7§
    §867=0, 1, 2, 7§
    §868=0, 1, 2, 7§
    §876=#§
    §877=#§
    §878=#§
    §881=#§
    §882=#§
    §883=#§
    §884=#§
    §885=#§
    §886=#§
    §887=#§'"/>
  <let name="codes-by-tag" value="'
    §010=abz8§
    §011=a§
    §013=abcdef68§
    §015=aqz268§
    §016=az28§
    §017=abdiz268§
    §018=a68§
    §020=abcqz68§
    §022=abclmyz01268§
    §023=ayz01268§
    §024=abcdqz268§
    §025=a8§
    §026=abcde2568§
    §027=aqz68§
    §028=abq68§
    §030=az68§
    §031=abcdegmnopqrstuyz268§
    §032=ab68§
    §033=abcp012368§
    §034=abcdefghjkmnprstxyz012368§
    §035=az68§
    §036=ab68§
    §037=abcfgn3568§
    §038=a68§
    §040=abcde68§
    §041=abcdefghijkmnpqrt23678§
    §042=a§
    §043=abc01268§
    §044=abc268§
    §045=abc68§
    §046=abcdejklmnopxz2368§
    §047=a28§
    §048=ab28§
    §050=abd01368§
    §051=abc8§
    §052=abcd01268§
    §055=ab01268§
    §060=ab0168§
    §061=abc8§
    §066=abc§
    §070=ab0168§
    §071=abc8§
    §072=ax268§
    §074=az8§
    §080=abx01268§
    §082=abmq012678§
    §083=acmqyz012678§
    §084=abq012678§
    §085=abcfrstuvwyz0168§
    §086=az01268§
    §088=az68§
    §100=abcdefgjklnpqtu0124678§
    §110=abcdefgklnptu0124678§
    §111=abcdefgjklnpqtu0124678§
    §130=adfghklmnoprst012678§
    §210=ab2678§
    §211=a6§
    §212=a6§
    §214=a6§
    §222=ab68§
    §240=adfghklmnoprs012678§
    §241=ah§
    §242=abcdehnpy68§
    §243=adfghklmnoprs68§
    §245=abcdefghknpsz678§
    §246=abcdefghinp5678§
    §247=abcdefghnpx678§
    §250=ab3678§
    §251=a012368§
    §254=a68§
    §255=abcdefg678§
    §256=a678§
    §257=a01268§
    §258=ab68§
    §260=abcdefgkl368§
    §261=abdef68§
    §262=abckl68§
    §263=a68§
    §264=abc3678§
    §265=a6§
    §270=abcdefghijklmnpqrz468§
    §300=abcdefgkmn3678§
    §301=abcdef§
    §302=a§
    §303=a§
    §304=a§
    §305=abcdefmn6§
    §306=a68§
    §307=ab68§
    §308=abcdef6§
    §310=ab01268§
    §315=ab6§
    §321=ab01268§
    §334=ab01268§
    §335=ab0123678§
    §336=ab0123678§
    §337=ab012368§
    §338=ab012368§
    §340=abcdefghijklmnopq012368§
    §341=abcde012368§
    §342=abcdefghijklmnopqrstuvw268§
    §343=abcdefghi68§
    §344=abcdefghij012368§
    §345=abcd012368§
    §346=ab012368§
    §347=abcdef012368§
    §348=abcd0123678§
    §350=ab6§
    §351=abc368§
    §352=abcdefgiq68§
    §353=ab012368§
    §355=abcdefghj68§
    §357=abcg68§
    §361=afklosuxyz0135678§
    §362=az68§
    §363=abcdefghijklmuvxz68§
    §365=abcdefghijkm268§
    §366=abcdefgjkm268§
    §370=cfgistuv01234678§
    §377=al0123678§
    §380=a0123678§
    §381=aiuv01234678§
    §382=abdenprstv0123678§
    §383=abcde23678§
    §384=a013678§
    §385=abmn0123678§
    §386=abimn01234678§
    §387=abcdefghijklm0123678§
    §388=a0123678§
    §400=abcdefgklnpqtuvx468§
    §410=abcdefgklnptuvx468§
    §411=abcdefgklnpqtuvx468§
    §440=ahnpvwx068§
    §490=alvxyz3678§
    §500=alxz35678§
    §501=a5678§
    §502=abcdgo678§
    §503=a6§
    §504=ab68§
    §505=agrtu678§
    §506=abcdefgqu0123568§
    §507=ab68§
    §508=a3678§
    §510=abcux3678§
    §511=a368§
    §512=a6§
    §513=ab68§
    §514=abcdefghijkmuz68§
    §515=az678§
    §516=a68§
    §517=abc§
    §518=adop0123678§
    §520=abcuz23678§
    §521=ab368§
    §522=a68§
    §523=ab6§
    §524=a2368§
    §525=az68§
    §526=abcdixz568§
    §527=a6§
    §530=abcduz368§
    §532=a368§
    §533=abcdefmny35678§
    §534=abcefklmnoptxz368§
    §535=abcdg368§
    §536=abcdefgh68§
    §537=a6§
    §538=aiu3568§
    §540=abcdfgqu0123568§
    §541=abcdefhno3568§
    §542=abcdefghijklmnopqrsu368§
    §543=a6§
    §544=abcden368§
    §545=abu68§
    §546=abz3678§
    §547=az68§
    §550=az678§
    §552=abcdefghijklmnopuz68§
    §555=abcdu3678§
    §556=az68§
    §561=abu3568§
    §562=abcde3568§
    §563=au3568§
    §565=abcde368§
    §567=ab01268§
    §570=az6§
    §580=az568§
    §581=az368§
    §582=a6§
    §583=abcdefhijklnouxz235678§
    §584=ab3568§
    §585=a3568§
    §586=a368§
    §588=a568§
    §600=abcdefghjklmnopqrstuvxyz01234678§
    §610=abcdefghklmnoprstuvxyz01234678§
    §611=abcdefghjklnpqstuvxyz01234678§
    §630=adefghklmnoprstvxyz01234678§
    §647=acdegvxyz0123468§
    §648=aevxyz01234678§
    §650=abcdegvxyz01234678§
    §651=abegvxyz01234678§
    §652=axyz§
    §653=a015678§
    §654=abcevyz0123468§
    §655=abcvxyz01235678§
    §656=akvxyz012368§
    §657=avxyz012368§
    §658=abcd01268§
    §662=abcdefgh012468§
    §688=aeg0123468§
    §700=abcdefghijklmnopqrstux012345678§
    §705=abcdefghklmnoprst§
    §710=abcdefghiklmnoprstux012345678§
    §711=abcdefghijklnpqstux012345678§
    §715=abefghklmnoprstu§
    §720=ae0145678§
    §730=adfghiklmnoprstx012345678§
    §740=ahnp568§
    §751=aeg01234678§
    §752=abcdefgh012468§
    §753=abc01268§
    §754=acdxz01268§
    §755=axyz2368§
    §758=ai01234568§
    §760=abcdghilmnoqstwxy4678§
    §762=abcdghilmnoqstwxy4678§
    §765=abcdghiklmnoqrstuwxyz4678§
    §767=abcdghiklmnoqrstuwxyz4678§
    §770=abcdghiklmnoqrstuwxyz4678§
    §772=abcdghiklmnoqrstuwxyz4678§
    §773=abdghiklmnopqrstuwxyz345678§
    §774=abcdghiklmnorstuwxyz45678§
    §775=abcdefghiklmnoqrstuwxyz4678§
    §776=abcdghiklmnoqrstuwxyz4678§
    §777=abcdghiklmnoqrstuwxyz4678§
    §780=abcdghiklmnoqrstuwxyz4678§
    §785=abcdghiklmnoqrstuwxyz4678§
    §786=abcdghijklmnoprstuvwxyz4678§
    §787=abcdghiklmnorstuwxyz45678§
    §788=abdeilnstwx4568§
    §800=abcdefghjklmnopqrstuvwxy012345678§
    §810=abcdefghklmnoprstuvwxy012345678§
    §811=acdefghjklnpqstuvwxy012345678§
    §830=adfghklmnoprstvwxy01235678§
    §840=ahv§
    §841=abe§
    §842=a68§
    §843=abcdefmn35678§
    §844=a68§
    §845=abcdfgqu0123568§
    §850=abde8§
    §851=abcdefg36§
    §852=abcdefghijklmnpqstuxz2368§
    §853=abcdefghijklmnoptuvwxyz2368§
    §854=abcdefghijklmnoptuvwxyz2368§
    §855=abcdefghijklmnoptuvwxyz2368§
    §856=abcdefghijklmnopqrstuvwxyz23678§
    §857=bcdefghlmnqrstuxyz235678§
    §863=abcdefghijklmnopqstwxz68§
    §864=abcdefghijklmnopqstwxz68§
    §865=abcdefghijklmnopqstvwxz68§
    §866=axz268§
    §867=axz268§
    §868=axz268§
    §876=abcdehjlprtxz368§
    §877=abcdehjlprtxz368§
    §878=abcdehjlprtxz368§
    §881=abcdefghijklmn368§
    §882=aiw68§
    §883=acdquwx018§
    §884=agkqu§
    §885=abcdwxz0125§
    §886=abcdefghijklmnopqrstuvwxyz0123456789§
    §887=a2§'"/>
  <let name="unrepeatable-by-tag" value="'
    §010=a§
    §013=abc6§
    §015=26§
    §016=a2§
    §017=bdi26§
    §018=a6§
    §020=ac6§
    §022=al026§
    §023=a026§
    §024=acd26§
    §026=abce26§
    §027=a6§
    §028=ab6§
    §030=a6§
    §031=abcegmnopr26§
    §032=ab6§
    §033=36§
    §034=adefgjkmnprxyz236§
    §035=a6§
    §036=ab6§
    §037=ab36§
    §038=a6§
    §040=abc6§
    §041=236§
    §043=6§
    §044=6§
    §045=6§
    §046=abcdejklmnop236§
    §047=2§
    §048=2§
    §050=b36§
    §051=abc§
    §052=a26§
    §055=ab26§
    §060=b6§
    §061=bc§
    §066=ab§
    §070=b6§
    §071=b§
    §072=a26§
    §074=a§
    §080=ab26§
    §082=bmq26§
    §083=mq26§
    §084=bq26§
    §085=6§
    §086=a26§
    §088=a6§
    §100=abdflqtu26§
    §110=afltu26§
    §111=aflqtu26§
    §130=afhlort26§
    §210=ab6§
    §211=a6§
    §212=a6§
    §214=a6§
    §222=ab6§
    §240=afhlor26§
    §241=ah§
    §242=abchy6§
    §243=afhlor6§
    §245=abcfghsz6§
    §246=abfhi56§
    §247=abfhx6§
    §250=ab36§
    §251=236§
    §254=a6§
    §255=abcdefg6§
    §256=a6§
    §257=26§
    §258=ab6§
    §260=d36§
    §261=6§
    §262=abckl6§
    §263=a6§
    §264=36§
    §265=6§
    §270=bcdefghi6§
    §300=be36§
    §301=abcdef§
    §302=a§
    §303=a§
    §304=a§
    §305=abcdefmn6§
    §306=6§
    §307=ab6§
    §308=abcdef6§
    §310=ab026§
    §315=6§
    §321=ab026§
    §334=ab26§
    §335=ab236§
    §336=236§
    §337=236§
    §338=236§
    §340=236§
    §341=a236§
    §342=abcdghijklmnopqrstuvw26§
    §343=abcdefghi6§
    §344=236§
    §345=236§
    §346=236§
    §347=236§
    §348=236§
    §350=6§
    §351=c36§
    §352=adefgiq6§
    §353=236§
    §355=adefgh6§
    §357=a6§
    §361=aklsy356§
    §362=az6§
    §363=abcdefghijklmuv68§
    §365=abcdefghijkm26§
    §366=abcdefgjkm26§
    §370=st236§
    §377=236§
    §380=236§
    §381=236§
    §382=rst236§
    §383=de236§
    §384=a36§
    §385=mn236§
    §386=mn236§
    §387=236§
    §388=236§
    §400=abdfglqtuvx6§
    §410=acfgltuvx6§
    §411=acdfglqtuvx6§
    §440=avx6§
    §490=l36§
    §500=a356§
    §501=a56§
    §502=abcd6§
    §503=a6§
    §504=ab6§
    §505=a6§
    §506=aq2356§
    §507=ab6§
    §508=a36§
    §510=abcx36§
    §511=a36§
    §512=a6§
    §513=ab6§
    §514=adefim6§
    §515=az6§
    §516=a6§
    §517=a§
    §518=a36§
    §520=abcz236§
    §521=b36§
    §522=a6§
    §523=ab6§
    §524=a236§
    §525=az6§
    §526=abcdi56§
    §527=a6§
    §530=abcdz36§
    §532=a36§
    §533=ade3567§
    §534=abcelmpt36§
    §535=ag36§
    §536=a6§
    §537=a6§
    §538=ai36§
    §540=abcdq2356§
    §541=abcdefh356§
    §542=abcgijlmoqrs36§
    §543=a6§
    §544=36§
    §545=ab6§
    §546=az36§
    §547=az6§
    §550=az6§
    §552=abcdghijklmn6§
    §555=acd36§
    §556=a6§
    §561=ab356§
    §562=356§
    §563=a356§
    §565=a36§
    §567=a26§
    §570=az6§
    §580=az56§
    §581=a36§
    §582=a6§
    §583=a2356§
    §584=356§
    §585=a356§
    §586=a36§
    §588=a56§
    §600=abdfhloqrtu236§
    §610=afhlortu236§
    §611=afhlqtu236§
    §630=afhlort236§
    §647=ad236§
    §648=a236§
    §650=abcd236§
    §651=a236§
    §652=a§
    §653=56§
    §654=236§
    §655=a2356§
    §656=ak236§
    §657=a236§
    §658=acd26§
    §662=bd26§
    §688=a236§
    §700=abdfhloqrtux2356§
    §705=abdfhlorst§
    §710=afhlortux2356§
    §711=afhlqtux2356§
    §715=afhlorstu§
    §720=a56§
    §730=afhlortx2356§
    §740=ah56§
    §751=a236§
    §752=bd26§
    §753=abc26§
    §754=26§
    §755=a236§
    §758=a2356§
    §760=abcdhmqstxy67§
    §762=abcdhmqstxy67§
    §765=abcdhmqstuxy67§
    §767=abcdhmqstuxy67§
    §770=abcdhmqstuxy67§
    §772=abcdhmqstuxy67§
    §773=abdhmpqstuxy3567§
    §774=abcdhmstuxy567§
    §775=abcdefhmqstuxy67§
    §776=abcdhmqstuxy67§
    §777=abcdhmqstuxy67§
    §780=abcdhmqstuxy67§
    §785=abcdhmqstuxy67§
    §786=abcdhjmpstuvxy67§
    §787=abcdhmstuxy567§
    §788=abdestx56§
    §800=abdfhloqrtuvx2367§
    §810=afhlortuvx2367§
    §811=afhlqtuvx2367§
    §830=afhlortvx2367§
    §840=ahv§
    §841=abe§
    §842=a6§
    §843=ade3567§
    §844=a6§
    §845=abcdq2356§
    §850=bde§
    §851=abcdefg36§
    §852=ahjlnpqt2368§
    §853=abcdefghijklmnptwx368§
    §854=abcdefghijklmnptwx368§
    §855=abcdefghijklmnptwx368§
    §856=jkop2367§
    §857=bcdf23567§
    §863=abcdefghijklmnpqtw68§
    §864=abcdefghijklmnpqtw68§
    §865=abcdefghijklmnpqtw68§
    §866=a26§
    §867=a26§
    §868=a26§
    §876=at368§
    §877=at368§
    §878=at368§
    §881=36§
    §882=6§
    §883=acdqux§
    §884=agkq§
    §885=abcd25§
    §887=a2§'"/>
  <let name="label-en-by-tag" value="'
    §010=Library of Congress control number§
    §011=Linking Library of Congress control number§
    §013=Patent control information§
    §015=National bibliography number§
    §016=National bibliographic agency control number§
    §017=Copyright or legal deposit number§
    §018=Copyright article-fee code§
    §020=International Standard Book Number§
    §022=International Standard Serial Number§
    §023=Cluster ISSN§
    §024=Other standard identifier§
    §025=Overseas acquisition number§
    §026=Fingerprint identifier§
    §027=Standard Technical Report Number§
    §028=Publisher or distributor number§
    §030=CODEN designation§
    §031=Musical incipits information§
    §032=Postal registration number§
    §033=Date/time and place of an event§
    §034=Coded cartographic mathematical data§
    §035=System control number§
    §036=Original study number for computer data files§
    §037=Source of acquisition§
    §038=Record content licensor§
    §040=Cataloging source§
    §041=Language code§
    §042=Authentication code§
    §043=Geographic area code§
    §044=Country of publishing/producing entity code§
    §045=Time period of content§
    §046=Special coded dates§
    §047=Form of musical composition code§
    §048=Number of musical instruments or voices code§
    §050=Library of Congress call number§
    §051=Library of Congress copy, issue, offprint statement§
    §052=Geographic classification§
    §055=Classification numbers assigned in Canada§
    §060=National Library of Medicine call number§
    §061=National Library of Medicine copy statement§
    §066=Character sets present§
    §070=National Agricultural Library call number§
    §071=National Agricultural Library copy statement§
    §072=Subject category code§
    §074=GPO item number§
    §080=Universal Decimal Classification number§
    §082=Dewey Decimal Classification number§
    §083=Additional Dewey Decimal Classification number§
    §084=Other classification number§
    §085=Synthesized classification number components§
    §086=Government document classification number§
    §087=Report number§
    §088=Report number§
    §100=Main entry - Personal name§
    §110=Main entry - Corporate name§
    §111=Main entry - Meeting name§
    §130=Main entry - Uniform title§
    §210=Abbreviated title§
    §211=Acronym or shortened title§
    §212=Variant access title§
    §214=Augmented title§
    §222=Key title§
    §240=Uniform title§
    §241=Romanized title§
    §242=Translation of title by cataloging agency§
    §243=Collective uniform title§
    §245=Title statement§
    §246=Varying form of title§
    §247=Former title§
    §250=Edition statement§
    §251=Version information§
    §254=Musical presentation statement§
    §255=Cartographic mathematical data§
    §256=Computer file characteristics§
    §257=Country of producing entity§
    §258=Philatelic issue data§
    §260=Publication, distribution, etc. (imprint)§
    §261=Imprint statement for films (pre-AACR 1 revised)§
    §262=Imprint statement for sound recordings (pre-AACR 1)§
    §263=Projected publication date§
    §264=Production, publication, distribution, manufacture, and copyright notice§
    §265=Source for acquisition/subscription address§
    §270=Address§
    §300=Physical description§
    §301=Physical description for films (pre-AACR 2)§
    §302=Page or item count§
    §303=Unit count§
    §304=Linear footage§
    §305=Physical description for sound recordings (pre-AACR 2)§
    §306=Playing time§
    §307=Hours, etc.§
    §308=Physical description for films (archival)§
    §310=Current publication frequency§
    §315=Frequency§
    §321=Former publication frequency§
    §334=Mode of issuance§
    §335=Extension plan§
    §336=Content type§
    §337=Media type§
    §338=Carrier type§
    §340=Physical medium§
    §341=Accessibility content§
    §342=Geospatial reference data§
    §343=Planar coordinate data§
    §344=Sound characteristics§
    §345=Moving image characteristics§
    §346=Video characteristics§
    §347=Digital file characteristics§
    §348=Notated music characteristics§
    §350=Price§
    §351=Organization and arrangement of materials§
    §352=Digital graphic representation§
    §353=Supplementary content characteristics§
    §355=Security classification control§
    §357=Originator dissemination control§
    §361=Structured ownership and custodial history§
    §362=Dates of publication and/or sequential designation§
    §363=Normalized date and sequential designation§
    §365=Trade price§
    §366=Trade availability information§
    §370=Associated place§
    §377=Associated language§
    §380=Form of work§
    §381=Other distinguishing characteristics of work or expression§
    §382=Medium of performance§
    §383=Numeric designation of musical work or expression§
    §384=Key§
    §385=Audience characteristics§
    §386=Creator/contributor characteristics§
    §387=Representative expression characteristics§
    §388=Time period of creation§
    §400=Series statement/added entry - Personal name§
    §410=Series statement/added entry - Corporate name§
    §411=Series statement/added entry - Meeting name§
    §440=Series statement/added entry - Title§
    §490=Series statement§
    §500=General note§
    §501=With note§
    §502=Dissertation note§
    §503=Bibliographic history note§
    §504=Bibliography, etc. note§
    §505=Formatted contents note§
    §506=Restrictions on access note§
    §507=Scale note for visual materials§
    §508=Creation/production credits note§
    §510=Citation/references note§
    §511=Participant or performer note§
    §512=Earlier or later volumes separately cataloged note§
    §513=Type of report and period covered note§
    §514=Data quality note§
    §515=Numbering peculiarities note§
    §516=Type of computer file or data note§
    §517=Categories of films note (archival)§
    §518=Date/time and place of an event note§
    §520=Summary, etc.§
    §521=Target audience note§
    §522=Geographic coverage note§
    §523=Time period of content note§
    §524=Preferred citation of described materials note§
    §525=Supplement note§
    §526=Study program information note§
    §527=Censorship note§
    §530=Additional physical form available note§
    §532=Accessibility note§
    §533=Reproduction note§
    §534=Original version note§
    §535=Location of originals/duplicates note§
    §536=Funding information note§
    §537=Source of data note§
    §538=System details note§
    §540=Terms governing use and reproduction note§
    §541=Immediate source of acquisition note§
    §542=Information relating to copyright status§
    §543=Solicitation information note§
    §544=Location of other archival materials note§
    §545=Biographical or historical data§
    §546=Language note§
    §547=Former title complexity note§
    §550=Issuing body note§
    §552=Entity and attribute information note§
    §555=Cumulative index/finding aids note§
    §556=Information about documentation note§
    §561=Ownership and custodial history§
    §562=Copy and version identification note§
    §563=Binding information§
    §565=Case file characteristics note§
    §567=Methodology note§
    §570=Editor note§
    §580=Linking entry complexity note§
    §581=Publications about described materials note§
    §582=Related computer files note§
    §583=Action note§
    §584=Accumulation and frequency of use note§
    §585=Exhibitions note§
    §586=Awards note§
    §588=Source of description note§
    §600=Subject added entry - Personal name§
    §610=Subject added entry - Corporate name§
    §611=Subject added entry - Meeting name§
    §630=Subject added entry - Uniform title§
    §647=Subject added entry - Named event§
    §648=Subject added entry - Chronological term§
    §650=Subject added entry - Topical term§
    §651=Subject added entry - Geographic name§
    §652=Subject added entry - Reversed geographic§
    §653=Index term - Uncontrolled§
    §654=Subject added entry - Faceted topical terms§
    §655=Index term - Genre/form§
    §656=Index term - Occupation§
    §657=Index term - Function§
    §658=Index term - Curriculum objective§
    §662=Subject added entry - Hierarchical place name§
    §680=PRECIS descriptor string§
    §681=PRECIS subject indicator number (SIN)§
    §683=PRECIS reference indicator number (RIN)§
    §688=Subject added entry - Type of entity unspecified§
    §700=Added entry - Personal name§
    §705=Added entry - Personal name (performer)§
    §710=Added entry - Corporate name§
    §711=Added entry - Meeting name§
    §715=Added entry - Corporate name (performing group)§
    §720=Added entry - Uncontrolled name§
    §730=Added entry - Uniform title§
    §740=Added entry - Uncontrolled related/analytical title§
    §751=Added entry - Geographic name§
    §752=Added entry - Hierarchical place name§
    §753=System details access to computer files§
    §754=Added entry - Taxonomic identification§
    §755=Added entry - Physical characteristics§
    §758=Resource identifier§
    §760=Main series entry§
    §762=Subseries entry§
    §765=Original language entry§
    §767=Translation entry§
    §770=Supplement/special issue entry§
    §772=Supplement parent entry§
    §773=Host item entry§
    §774=Constituent unit entry§
    §775=Other edition entry§
    §776=Additional physical form entry§
    §777=Issued with entry§
    §780=Preceding entry§
    §785=Succeeding entry§
    §786=Data source entry§
    §787=Other relationship entry§
    §788=Parallel description in another language of cataloging§
    §800=Series added entry - Personal name§
    §810=Series added entry - Corporate name§
    §811=Series added entry - Meeting name§
    §830=Series added entry - Uniform title§
    §840=Series added entry - Title§
    §841=Holdings coded data values§
    §842=Textual physical form designator§
    §843=Reproduction note§
    §844=Name of unit§
    §845=Terms governing use and reproduction note§
    §850=Holding institution§
    §851=Location§
    §852=Location§
    §853=Captions and pattern - Basic bibliographic unit§
    §854=Captions and pattern - Supplementary material§
    §855=Captions and pattern - Indexes§
    §856=Electronic location and access§
    §857=Electronic archive location and access§
    §863=Enumeration and chronology - Basic bibliographic unit§
    §864=Enumeration and chronology - Supplementary material§
    §865=Enumeration and chronology - Indexes§
    §866=Textual holdings - Basic bibliographic unit§
    §867=Textual holdings - Supplementary material§
    §868=Textual holdings - Indexes§
    §870=Variant personal name§
    §871=Variant corporate name§
    §872=Variant conference or meeting name§
    §873=Variant uniform title heading§
    §876=Item information - Basic bibliographic unit§
    §877=Item information - Supplementary material§
    §878=Item information - Indexes§
    §881=Manifestation statements§
    §882=Replacement record information§
    §883=Metadata provenance§
    §884=Description conversion information§
    §885=Matching information§
    §886=Foreign MARC information field§
    §887=Non-MARC information field§'"/>
  <let name="label-fr-by-tag" value="&quot;
    §010=Numéro de contrôle de la Library of Congress§
    §011=Numéro de contrôle de liaison de la Library of Congress§
    §013=Données de contrôle des brevets§
    §015=Numéro de bibliographie nationale§
    §016=Numéro de contrôle de l'agence bibliographique nationale§
    §017=Numéro de droit d'auteur ou de dépôt légal§
    §018=Code pour les frais de droit d'auteur d'un article§
    §020=Numéro international normalisé des livres§
    §022=Numéro international normalisé des publications en série§
    §023=ISSN de regroupement§
    §024=Autre identificateur normalisé§
    §025=Numéro d'acquisition étrangère§
    §026=Identificateur d'empreintes§
    §027=Numéro normalisé de rapport technique§
    §028=Numéro d'éditeur ou de distributeur§
    §030=Désignation CODEN§
    §031=Information relative aux incipits musicaux§
    §032=Numéro d'enregistrement postal§
    §033=Date/heure et lieu d'un événement§
    §034=Données mathématiques codées sur les documents cartographiques§
    §035=Numéro de contrôle de système§
    §036=Numéro original d'étude pour les données informatiques§
    §037=Source d'acquisition§
    §038=Concédant de licence liée au contenu de la notice§
    §040=Source du catalogage§
    §041=Code de langue§
    §042=Code d'authenticité§
    §043=Code d'aire géographique§
    §044=Code du pays de publication ou de production§
    §045=Période de temps associée au contenu§
    §046=Dates spéciales codées§
    §047=Code de forme musicale§
    §048=Code relatif au nombre d'instruments et de voix§
    §050=Cote de la Library of Congress§
    §051=Mention d'exemplaire, de fascicule, de tiré à part de la Library of Congress§
    §052=Classification géographique§
    §055=Indices de classification attribués au Canada§
    §060=Cote de la National Library of Medicine (NLM)§
    §061=Mention d'exemplaire de la National Library of Medicine§
    §066=Jeux de caractères présents§
    §070=Cote de la National Agricultural Library (NAL)§
    §071=Mention d'exemplaire de la National Agricultural Library§
    §072=Code de catégorie de sujets§
    §074=Numéro de document GPO§
    §080=Indice de la Classification décimale universelle§
    §082=Indice de la Classification décimale Dewey (CDD)§
    §083=Indice supplémentaire de la Classification décimale Dewey§
    §084=Autre indice de classification§
    §085=Composantes d'indice de classification synthétisé§
    §086=Indice de classification du document officiel§
    §087=Numéro de rapport§
    §088=Numéro de rapport§
    §100=Vedette principale - Nom de personne§
    §110=Vedette principale - Nom de collectivité§
    §111=Vedette principale - Nom de réunion§
    §130=Vedette principale - Titre uniforme§
    §210=Titre abrégé§
    §211=Acronyme ou titre abrégé§
    §212=Variante du titre§
    §214=Titre augmenté§
    §222=Titre-clé§
    §240=Titre uniforme§
    §241=Titre en caractères latins§
    §242=Traduction du titre par l'organisme de catalogage§
    §243=Titre uniforme collectif§
    §245=Mention du titre§
    §246=Variante du titre§
    §247=Ancien titre§
    §250=Mention d'édition§
    §251=Information sur la version§
    §254=Mention de la représentation de l'imprimé musical§
    §255=Données mathématiques sur les documents cartographiques§
    §256=Caractéristiques du fichier d'ordinateur§
    §257=Pays de l'agence de production§
    §258=Données relatives à l'émission de matériel philatélique§
    §260=Publication, diffusion, etc. (adresse bibliographique)§
    §261=Mention d'adresse bibliographique de films (avant les RCAA 1 révisées)§
    §262=Mention d'adresse bibliographique d'enregistrements sonores (avant les RCAA 1)§
    §263=Date de publication anticipée§
    §264=Production, publication, diffusion, distribution, fabrication et avis de droit d'auteur§
    §265=Source d'acquisition/Adresse d'abonnement§
    §270=Adresse§
    §300=Description matérielle§
    §301=Description matérielle des films (pré-RCAA 2)§
    §302=Nombre de pages ou de pièces§
    §303=Nombre d'unités§
    §304=Métrage linéaire§
    §305=Description matérielle pour les enregistrements sonores (pré-RCAA 2)§
    §306=Durée d'exécution§
    §307=Heures, etc.§
    §308=Description matérielle des films (archives)§
    §310=Périodicité courante de la publication§
    §315=Périodicité§
    §321=Périodicité antérieure de la publication§
    §334=Mode de parution§
    §335=Plan d'extension§
    §336=Type de contenu§
    §337=Type de média§
    §338=Type de support§
    §340=Support matériel§
    §341=Contenu d'accessibilité§
    §342=Données de références géospatiales§
    §343=Données de coordonnées planes§
    §344=Caractéristiques sonores§
    §345=Caractéristiques d'images en mouvement§
    §346=Caractéristiques vidéo§
    §347=Caractéristiques de fichier numérique§
    §348=Caractéristiques de la musique notée§
    §350=Prix§
    §351=Arrangement et classement du matériel§
    §352=Représentation graphique numérique§
    §353=Caractéristiques du matériel supplémentaire§
    §355=Contrôle de la classification de sécurité§
    §357=Contrôle de la diffusion par l'émetteur§
    §361=Renseignements en format structuré sur la propriété et historique de la conservation§
    §362=Dates de publication et/ou indication séquentielle§
    §363=Date normalisée et désignation d'ordre séquentiel§
    §365=Prix du commerce§
    §366=Renseignements sur la disponibilité dans le commerce§
    §370=Lieu associé§
    §377=Langue associée§
    §380=Forme de l'œuvre§
    §381=Autres caractéristiques distinctives de l'œuvre ou de l'expression§
    §382=Médium d'exécution§
    §383=Désignation numérique d'une œuvre ou d'une expression musicale§
    §384=Tonalité§
    §385=Caractéristiques du public cible§
    §386=Caractéristiques du créateur ou du collaborateur§
    §387=Caractéristiques de l'expression représentative§
    §388=Période associée à la création§
    §400=Mention de collection/vedette secondaire - Nom de personne§
    §410=Mention de collection/vedette secondaire - Nom de collectivité§
    §411=Mention de collection/vedette secondaire - Nom de réunion§
    §440=Mention de collection/vedette secondaire de titre§
    §490=Mention de collection§
    §500=Note générale§
    §501=Note « Avec »§
    §502=Note de thèse§
    §503=Note de genèse du document§
    §504=Note de bibliographie, etc.§
    §505=Note de dépouillement structurée§
    §506=Note sur les limites à la consultation§
    §507=Note sur l'échelle des documents visuels§
    §508=Note de générique sur la production ou la création§
    §510=Note de citation ou de référence§
    §511=Note sur les participants ou les interprètes§
    §512=Note sur les volumes antérieurs ou postérieurs catalogués séparément§
    §513=Note sur le genre de rapport et la période de couverture§
    §514=Note sur la qualité des données§
    §515=Note sur les particularités de la numérotation§
    §516=Note sur le genre de fichier d'ordinateur ou de données§
    §517=Catégories de films dans les collections d'archives§
    §518=Note sur la date, l'heure et le lieu d'un événement§
    §520=Résumé, etc.§
    §521=Note sur le public cible§
    §522=Note sur la représentation géographique§
    §523=Note sur la période couverte par le contenu§
    §524=Note sur la citation privilégiée des documents décrits§
    §525=Note de supplément§
    §526=Note d'information sur le programme d'études§
    §527=Note de censure§
    §530=Note sur les autres formats physiques disponibles§
    §532=Note sur l'accessibilité§
    §533=Note de reproduction§
    §534=Note de version originale§
    §535=Note sur la localisation des originaux, des doubles§
    §536=Note sur le financement§
    §537=Note sur la source des données§
    §538=Note sur les particularités du système§
    §540=Note sur les modalités d'utilisation et de reproduction§
    §541=Note sur la source immédiate d'acquisition§
    §542=Information concernant le statut du droit d'auteur§
    §543=Note de renseignements sollicités§
    §544=Note sur l'emplacement d'autres documents d'archives§
    §545=Données biographiques ou historiques§
    §546=Note sur les langues§
    §547=Note explicative du titre antérieur§
    §550=Note sur les organismes de publication§
    §552=Note d'information sur l'entité et l'attribut§
    §555=Note d'index cumulatif ou d'instruments de recherche§
    §556=Note des données concernant la documentation§
    §561=Propriété et historique de la conservation§
    §562=Note d'identification des copies et des versions§
    §563=Renseignements au sujet de la reliure§
    §565=Note sur les caractéristiques du dossier de documentation§
    §567=Note sur la méthodologie§
    §570=Note sur l'éditeur intellectuel§
    §580=Note de liaison complexe des vedettes§
    §581=Note de publications sur les documents décrits§
    §582=Note sur les fichiers d'ordinateur connexes§
    §583=Note sur les mesures prises§
    §584=Note sur l'accroissement et la fréquence d'utilisation§
    §585=Note sur les expositions§
    §586=Note sur les prix décernés§
    §588=Note sur la source de la description§
    §600=Vedette-matière - Nom de personne§
    §610=Vedette-matière - Nom de collectivité§
    §611=Vedette-matière - Nom de réunion§
    §630=Vedette-matière - Titre uniforme§
    §647=Vedette-matière - Événement nommé§
    §648=Vedette-matière - Terme chronologique§
    §650=Vedette-matière - Nom commun§
    §651=Vedette-matière - Nom géographique§
    §652=Vedette-matière - Nom géographique inversé§
    §653=Terme d'indexation - Vedette non contrôlée§
    §654=Vedette-matière - Termes à facettes§
    §655=Terme d'indexation - Genre ou forme§
    §656=Terme d'indexation - Profession§
    §657=Terme d'indexation - Fonction§
    §658=Terme d'indexation - Objectif du programme d'études§
    §662=Vedette-matière - Nom hiérarchique de lieu§
    §680=Chaîne de descripteurs PRECIS§
    §681=Numéro indicateur de sujet PRECIS (SIN)§
    §683=Numéro indicateur de renvoi PRECIS (RIN)§
    §688=Vedette-matière - Type d'entité non spécifié§
    §700=Vedette secondaire - Nom de personne§
    §705=Vedette secondaire - Nom de personne (interprète)§
    §710=Vedette secondaire - Nom de collectivité§
    §711=Vedette secondaire - Nom de réunion§
    §715=Vedette secondaire - Nom de collectivité (groupe d'interprètes)§
    §720=Vedette secondaire - Nom entré sans vérification§
    §730=Vedette secondaire - Titre uniforme§
    §740=Vedette secondaire - Titre associé ou analytique non contrôlé§
    §751=Vedette secondaire - Nom géographique§
    §752=Vedette secondaire - Nom hiérarchique de lieu§
    §753=Particularités du système pour l'accès aux fichiers d'ordinateur§
    §754=Vedette secondaire - Identité taxinomique§
    §755=Vedette secondaire - Caractéristiques physiques§
    §758=Identificateur de ressource§
    §760=Liaison à la collection principale associée§
    §762=Liaison à la sous-collection§
    §765=Liaison au document de langue originale§
    §767=Liaison au document traduit§
    §770=Liaison au supplément ou numéro spécial§
    §772=Liaison à la notice-mère/supplément§
    §773=Liaison au document hôte§
    §774=Liaison à l'unité constituante§
    §775=Liaison à une autre édition§
    §776=Liaison au document d'une autre forme physique§
    §777=Liaison au document « Publié avec »§
    §780=Liaison au document prédécesseur§
    §785=Liaison au document successeur§
    §786=Liaison à la source des données§
    §787=Liaison à une autre relation§
    §788=Description parallèle dans une autre langue de catalogage§
    §800=Vedette secondaire de collection - Nom de personne§
    §810=Vedette secondaire de collection - Nom de collectivité§
    §811=Vedette secondaire de collection - Nom de réunion§
    §830=Vedette secondaire de collection - Titre uniforme§
    §840=Vedette secondaire de collection - Titre§
    §841=Données codées sur les fonds§
    §842=Description textuelle du genre de matériel§
    §843=Note de reproduction§
    §844=Nom de l'unité§
    §845=Note sur les modalités d'utilisation et de reproduction§
    §850=Institution possédant les fonds§
    §851=Emplacement§
    §852=Emplacement§
    §853=Libellé et modèle - Unité bibliographique de base§
    §854=Libellé et modèle - Matériel supplémentaire§
    §855=Libellé et modèle - Index§
    §856=Emplacement et accès électroniques§
    §857=Emplacement et accès aux archives électroniques§
    §863=Énumération et chronologie - Unité bibliographique de base§
    §864=Énumération et chronologie - Matériel supplémentaire§
    §865=Énumération et chronologie - Index§
    §866=Fonds textuels - Unité bibliographique de base§
    §867=Fonds textuels - Matériel supplémentaire§
    §868=Fonds textuels - Index§
    §870=Variante de nom de personne§
    §871=Variante de nom de collectivité§
    §872=Variante de nom de conférence ou de réunion§
    §873=Variante de vedette de titre uniforme§
    §876=Information sur le document - Unité bibliographique de base§
    §877=Information sur le document - Matériel supplémentaire§
    §878=Information sur le document - Index§
    §881=Mentions de manifestation§
    §882=Information sur la notice de remplacement§
    §883=Provenance des métadonnées§
    §884=Information sur la conversion de la description§
    §885=Information sur l'appariement§
    §886=Zone de données du MARC étranger§
    §887=Zone de données incompatibles avec le format MARC§&quot;"/>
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
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-a74ddc115cef"
        test="not(*[contains(' 001 003 005 008 010 011 018 036 038 040 042 044 045 066 100 110 111 130 240 241 243 245 254 256 261 262 263 265 306 315 350 357 507 514 517 523 537 841 842 844 882 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])">A field that is not repeatable is repeated. Found: &quot;<value-of select="(*[contains(' 001 003 005 008 010 011 018 036 038 040 042 044 045 066 100 110 111 130 240 241 243 245 254 256 261 262 263 265 306 315 350 357 507 514 517 523 537 841 842 844 882 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/>&quot;.</assert>
      <assert role="error" flag="missingField" diagnostics="fr-90517153e931"
        test="not(marc:leader[string-length(.) = 24][string-length(.) &gt;= 6 and not(substring(., 6, 1) = 'd')]) or *[@tag = '245']">When LDR/05 is not d, 245 is required.</assert>
      <assert role="error" flag="nonrepeatableField" diagnostics="fr-33196f110afd"
        test="count(*[contains(' 100 110 111 130 ', concat(' ', @tag, ' '))]) &lt;= 1">1XX occurs at most once.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-460116588009"
        test="not(*[@tag = '130']) or not(*[@tag = '240'])">When 130 is present, 240 is not allowed.</assert>
    </rule>
    <rule context="marc:leader[*]">
      <assert role="error" flag="invalidStructure" diagnostics="fr-3144755a06c8"
        test="not(*)">An element does not belong here. Found: &quot;<value-of select="name((*)[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[not(contains(' 001 003 005 006 007 008 ', concat(' ', @tag, ' ')) and string-length(@tag) = 3 and not(*))]">
      <assert role="error" flag="invalidStructure" diagnostics="fr-690d533e71bb"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-edb201fc2bd5"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 006 007 008 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 1, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 2, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 3, 1))) and not(contains(' LDR 490 ', concat(' ', @tag, ' ')))">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-f0c76bd3beeb"
        test="not(contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')))">This tag belongs to a data field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-3144755a06c8"
        test="not(*)">An element does not belong here. Found: &quot;<value-of select="name((*)[1])"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[not(string-length(@tag) = 3 and not(contains(@tag, ' ')) and string-length(@ind1) = 1 and string-length(@ind2) = 1 and count(*) &gt; 0 and count(descendant::*) = count(marc:subfield[string-length(@code) = 1]) and not(text()[normalize-space()]))]">
      <assert role="error" flag="invalidStructure" diagnostics="fr-690d533e71bb"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-edb201fc2bd5"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 006 007 008 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 1, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 2, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 3, 1))) and not(contains(' LDR 490 ', concat(' ', @tag, ' ')))">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0eff7c62988a"
        test="not(contains(' 001 003 005 006 007 008 ', concat(' ', @tag, ' ')))">This tag belongs to a control field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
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
      <assert role="error" flag="undefinedCode" diagnostics="fr-b73b8aebf2f2"
        test="contains('acdnp', substring(., 6, 1)) or not(string-length(.) = 24)">LDR/05 (Record status) takes: a, c, d, n or p. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-34c333303121"
        test="contains('acdefgijkmoprtbhn', substring(., 7, 1)) or not(string-length(.) = 24)">LDR/06 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r or t. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a018b8d87563"
        test="contains('abcdimsp', substring(., 8, 1)) or not(string-length(.) = 24)">LDR/07 (Bibliographic level) takes: a, b, c, d, i, m or s. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6891e10453b3"
        test="contains(' a', substring(., 9, 1)) or not(string-length(.) = 24)">LDR/08 (Type of control) takes: # or a. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fe885fcc6691"
        test="contains(' a', substring(., 10, 1)) or not(string-length(.) = 24)">LDR/09 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-702f9fd7541c"
        test="contains('2', substring(., 11, 1)) or not(string-length(.) = 24)">LDR/10 (Indicator count) takes: 2. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dd29ceab3bb3"
        test="contains('2', substring(., 12, 1)) or not(string-length(.) = 24)">LDR/11 (Subfield code count) takes: 2. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-e64266298d40"
        test="translate(substring(., 13, 5), '0123456789 ', '') = '' or not(string-length(.) = 24)">LDR/12-16 (Base address of data) takes: five digits, or blanks outside ISO 2709. Found: &quot;<value-of select="substring(., 13, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-74aa65afad8d"
        test="contains(' 1234578uz06', substring(., 18, 1)) or not(string-length(.) = 24)">LDR/17 (Encoding level) takes: #, 1, 2, 3, 4, 5, 7, 8, u or z. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b8cf19d8b643"
        test="contains(' acinupr', substring(., 19, 1)) or not(string-length(.) = 24)">LDR/18 (Descriptive cataloging form) takes: #, a, c, i, n or u. Found: &quot;<value-of select="substring(., 19, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-914627ee817a"
        test="contains(' abc2r', substring(., 20, 1)) or not(string-length(.) = 24)">LDR/19 (Multipart resource record level) takes: #, a, b or c. Found: &quot;<value-of select="substring(., 20, 1)"/>&quot;.</assert>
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
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'a' or substring(., 7, 1) = 't'] and ../marc:leader[string-length(.) = 24][substring(., 8, 1) = 'a' or substring(., 8, 1) = 'c' or substring(., 8, 1) = 'd' or substring(., 8, 1) = 'm']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6bbda8e4154e"
        test="translate(substring(., 19, 4), ' abcdefghijklmop|', '') = '' or not(string-length(.) = 40)">Books: 008/18-21 (Illustrations) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p or |. Found: &quot;<value-of select="substring(., 19, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f082b7079202"
        test="contains(' abcdefgj|uv', substring(., 23, 1)) or not(string-length(.) = 40)">Books: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b6d8bd3860c8"
        test="contains(' abcdfoqrs|ghiz', substring(., 24, 1)) or not(string-length(.) = 40)">Books: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0006ba55fc36"
        test="translate(substring(., 25, 4), ' 23456abcdefghijklmnopqrstuvwxyz|', '') = '' or not(string-length(.) = 40)">Books: 008/24-27 (Nature of contents) takes: #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 25, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c38768afce2e"
        test="contains(' acfilmosuz|n', substring(., 29, 1)) or not(string-length(.) = 40)">Books: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8e7836bfbbe8"
        test="contains('01|', substring(., 30, 1)) or not(string-length(.) = 40)">Books: 008/29 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2c065448cf37"
        test="contains('01|', substring(., 31, 1)) or not(string-length(.) = 40)">Books: 008/30 (Festschrift) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 31, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-117a424c5811"
        test="contains('01|', substring(., 32, 1)) or not(string-length(.) = 40)">Books: 008/31 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 32, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c2b13f957ce2"
        test="contains(' |01', substring(., 33, 1)) or not(string-length(.) = 40)">Books: 008/32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-07a45f21dc72"
        test="contains('01defhijmpsu| c', substring(., 34, 1)) or not(string-length(.) = 40)">Books: 008/33 (Literary form) takes: 0, 1, d, e, f, h, i, j, m, p, s, u or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-65fe55c1465a"
        test="contains(' abcd|', substring(., 35, 1)) or not(string-length(.) = 40)">Books: 008/34 (Biography) takes: #, a, b, c, d or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'm']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4d27f1dfa6a0"
        test="translate(substring(., 19, 4), ' abcdefghijmnqrstuwxz|', '') = '' or not(string-length(.) = 40)">Computer files: 008/18-21 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 19, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-aacaad857c03"
        test="contains(' abcdefgj|', substring(., 23, 1)) or not(string-length(.) = 40)">Computer files: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-37859c05549c"
        test="contains(' oq|', substring(., 24, 1)) or not(string-length(.) = 40)">Computer files: 008/23 (Form of item) takes: #, o, q or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-45332eb964b4"
        test="translate(substring(., 25, 2), ' |', '') = '' or not(string-length(.) = 40)">Computer files: 008/24-25 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 25, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4cc332c378d4"
        test="contains('abcdefghijmuz|', substring(., 27, 1)) or not(string-length(.) = 40)">Computer files: 008/26 (Type of computer file) takes: a, b, c, d, e, f, g, h, i, j, m, u, z or |. Found: &quot;<value-of select="substring(., 27, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d03b68236f7f"
        test="contains(' |az', substring(., 28, 1)) or not(string-length(.) = 40)">Computer files: 008/27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 28, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b4165a14134a"
        test="contains(' acfilmosuz|', substring(., 29, 1)) or not(string-length(.) = 40)">Computer files: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-390d095cc02f"
        test="translate(substring(., 30, 6), ' |', '') = '' or not(string-length(.) = 40)">Computer files: 008/29-34 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 30, 6)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'e' or substring(., 7, 1) = 'f']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1e8c2dd22256"
        test="translate(substring(., 19, 4), ' abcdefghijkmz', '') = '' or substring(., 19, 4) = '||||' or not(string-length(.) = 40)">Maps: 008/18-21 (Relief) takes: #, a, b, c, d, e, f, g, i, j, k, m, z or ||||. Found: &quot;<value-of select="substring(., 19, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5e646a12084c"
        test="contains('¡  ¡aa¡ab¡ac¡ad¡ae¡af¡ag¡am¡an¡ap¡au¡az¡ba¡bb¡bc¡bd¡be¡bf¡bg¡bh¡bi¡bj¡bk¡bl¡bo¡br¡bs¡bu¡bz¡ca¡cb¡cc¡ce¡cp¡cu¡cz¡da¡db¡dc¡dd¡de¡df¡dg¡dh¡dl¡zz¡||¡', concat('¡', substring(., 23, 2), '¡')) and not(contains(substring(., 23, 2), '¡')) or not(string-length(.) = 40)">Maps: 008/22-23 (Projection) takes: ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz or ||. Found: &quot;<value-of select="substring(., 23, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4e2dd1f0d53f"
        test="contains(' |efghpwz', substring(., 25, 1)) or not(string-length(.) = 40)">Maps: 008/24 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 25, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7622ff0a228c"
        test="contains('abcdefgruz|', substring(., 26, 1)) or not(string-length(.) = 40)">Maps: 008/25 (Type of cartographic material) takes: a, b, c, d, e, f, g, r, u, z or |. Found: &quot;<value-of select="substring(., 26, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-089ba6c4d7f1"
        test="translate(substring(., 27, 2), ' |', '') = '' or not(string-length(.) = 40)">Maps: 008/26-27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 27, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-13a2085dd233"
        test="contains(' acfilmosuz|', substring(., 29, 1)) or not(string-length(.) = 40)">Maps: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f6131c5cf3ba"
        test="contains(' abcdfoqrs|', substring(., 30, 1)) or not(string-length(.) = 40)">Maps: 008/29 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bfcadfbd5c51"
        test="contains(' |012', substring(., 31, 1)) or not(string-length(.) = 40)">Maps: 008/30 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b2d2b55e083c"
        test="contains('01|2', substring(., 32, 1)) or not(string-length(.) = 40)">Maps: 008/31 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 32, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cae303187af8"
        test="contains(' |', substring(., 33, 1)) or not(string-length(.) = 40)">Maps: 008/32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1e7b2c8f59ab"
        test="translate(substring(., 34, 2), ' abcdefghjklmnopqrz', '') = '' or substring(., 34, 2) = '||' or not(string-length(.) = 40)">Maps: 008/33-34 (Special format characteristics) takes: #, e, j, k, l, n, o, p, r, z or ||. Found: &quot;<value-of select="substring(., 34, 2)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'c' or substring(., 7, 1) = 'd' or substring(., 7, 1) = 'i' or substring(., 7, 1) = 'j']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-04c362dd2ba9"
        test="contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', substring(., 19, 2), ' ')) and not(contains(substring(., 19, 2), ' ')) or not(string-length(.) = 40)">Music: 008/18-19 (Form of composition) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="substring(., 19, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-02fd73a07d27"
        test="contains('abcdeghijklmnpuz|', substring(., 21, 1)) or not(string-length(.) = 40)">Music: 008/20 (Format of music) takes: a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z or |. Found: &quot;<value-of select="substring(., 21, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-374ef048329c"
        test="contains(' defnu|a', substring(., 22, 1)) or not(string-length(.) = 40)">Music: 008/21 (Music parts) takes: #, d, e, f, n, u or |. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0c601355ef8a"
        test="contains(' abcdefgj|uv', substring(., 23, 1)) or not(string-length(.) = 40)">Music: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ff6066aaf833"
        test="contains(' abcdfoqrs|ghixz', substring(., 24, 1)) or not(string-length(.) = 40)">Music: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a99d024790b3"
        test="translate(substring(., 25, 6), ' abcdefghijklnrsz|', '') = '' or not(string-length(.) = 40)">Music: 008/24-29 (Accompanying matter) takes: #, a, b, c, d, e, f, g, h, i, k, r, s, z or |. Found: &quot;<value-of select="substring(., 25, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-66ef3b59cb24"
        test="translate(substring(., 31, 2), ' abcdefghijklmnoprstz|', '') = '' or not(string-length(.) = 40)">Music: 008/30-31 (Literary text for sound recordings) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z or |. Found: &quot;<value-of select="substring(., 31, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fa691a31c1c9"
        test="contains(' |01', substring(., 33, 1)) or not(string-length(.) = 40)">Music: 008/32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 33, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e6979fe12cbb"
        test="contains(' abcnu|', substring(., 34, 1)) or not(string-length(.) = 40)">Music: 008/33 (Transposition and arrangement) takes: #, a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-63b7573bdfea"
        test="contains(' |', substring(., 35, 1)) or not(string-length(.) = 40)">Music: 008/34 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'a'] and ../marc:leader[string-length(.) = 24][substring(., 8, 1) = 'b' or substring(., 8, 1) = 'i' or substring(., 8, 1) = 's']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2fed565f6551"
        test="contains(' abcdefghijkmqstuwz|', substring(., 19, 1)) or not(string-length(.) = 40)">Continuing resources: 008/18 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring(., 19, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-51d7e898464f"
        test="contains('nrux|', substring(., 20, 1)) or not(string-length(.) = 40)">Continuing resources: 008/19 (Regularity) takes: n, r, u, x or |. Found: &quot;<value-of select="substring(., 20, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2285e8a26246"
        test="contains(' |0123456789uz', substring(., 21, 1)) or not(string-length(.) = 40)">Continuing resources: 008/20 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 21, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-11d9c53451ef"
        test="contains(' dghjlmnprstw|', substring(., 22, 1)) or not(string-length(.) = 40)">Continuing resources: 008/21 (Type of continuing resource) takes: #, d, g, h, j, l, m, n, p, r, s, t, w or |. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3badc7d069ea"
        test="contains(' abcdefoqs|ghixz', substring(., 23, 1)) or not(string-length(.) = 40)">Continuing resources: 008/22 (Form of original item) takes: #, a, b, c, d, e, f, o, q, s or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e000e42bd573"
        test="contains(' abcdfoqrs|ghiz', substring(., 24, 1)) or not(string-length(.) = 40)">Continuing resources: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c89626abf0b6"
        test="contains(' 56abcdefghiklmnopqrstuvwyz|34', substring(., 25, 1)) or not(string-length(.) = 40)">Continuing resources: 008/24 (Nature of entire work) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 25, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fbc26a3b4985"
        test="translate(substring(., 26, 3), ' 3456abcdefghiklmnopqrstuvwyz', '') = '' or substring(., 26, 3) = '|||' or not(string-length(.) = 40)">Continuing resources: 008/25-27 (Nature of contents) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |||. Found: &quot;<value-of select="substring(., 26, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-68201719ee7b"
        test="contains(' acfilmosuz|n', substring(., 29, 1)) or not(string-length(.) = 40)">Continuing resources: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-69393e91f977"
        test="contains('01|', substring(., 30, 1)) or not(string-length(.) = 40)">Continuing resources: 008/29 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9bd1f9afd6f7"
        test="translate(substring(., 31, 3), ' 01abcdefghijklmuz|', '') = '' or not(string-length(.) = 40)">Continuing resources: 008/30-32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-61473476893a"
        test="contains(' abcdefghijkluz|', substring(., 34, 1)) or not(string-length(.) = 40)">Continuing resources: 008/33 (Original alphabet or script of title) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, u, z or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a494f40f1220"
        test="contains('012|', substring(., 35, 1)) or not(string-length(.) = 40)">Continuing resources: 008/34 (Entry convention) takes: 0, 1, 2 or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'g' or substring(., 7, 1) = 'k' or substring(., 7, 1) = 'o' or substring(., 7, 1) = 'r']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e7ff3eae8cc8"
        test="contains(' --- 000 001 002 003 004 005 006 007 008 009 010 011 012 013 014 015 016 017 018 019 020 021 022 023 024 025 026 027 028 029 030 031 032 033 034 035 036 037 038 039 040 041 042 043 044 045 046 047 048 049 050 051 052 053 054 055 056 057 058 059 060 061 062 063 064 065 066 067 068 069 070 071 072 073 074 075 076 077 078 079 080 081 082 083 084 085 086 087 088 089 090 091 092 093 094 095 096 097 098 099 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175 176 177 178 179 180 181 182 183 184 185 186 187 188 189 190 191 192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207 208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239 240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271 272 273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297 298 299 300 301 302 303 304 305 306 307 308 309 310 311 312 313 314 315 316 317 318 319 320 321 322 323 324 325 326 327 328 329 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351 352 353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 377 378 379 380 381 382 383 384 385 386 387 388 389 390 391 392 393 394 395 396 397 398 399 400 401 402 403 404 405 406 407 408 409 410 411 412 413 414 415 416 417 418 419 420 421 422 423 424 425 426 427 428 429 430 431 432 433 434 435 436 437 438 439 440 441 442 443 444 445 446 447 448 449 450 451 452 453 454 455 456 457 458 459 460 461 462 463 464 465 466 467 468 469 470 471 472 473 474 475 476 477 478 479 480 481 482 483 484 485 486 487 488 489 490 491 492 493 494 495 496 497 498 499 500 501 502 503 504 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521 522 523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547 548 549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 564 565 566 567 568 569 570 571 572 573 574 575 576 577 578 579 580 581 582 583 584 585 586 587 588 589 590 591 592 593 594 595 596 597 598 599 600 601 602 603 604 605 606 607 608 609 610 611 612 613 614 615 616 617 618 619 620 621 622 623 624 625 626 627 628 629 630 631 632 633 634 635 636 637 638 639 640 641 642 643 644 645 646 647 648 649 650 651 652 653 654 655 656 657 658 659 660 661 662 663 664 665 666 667 668 669 670 671 672 673 674 675 676 677 678 679 680 681 682 683 684 685 686 687 688 689 690 691 692 693 694 695 696 697 698 699 700 701 702 703 704 705 706 707 708 709 710 711 712 713 714 715 716 717 718 719 720 721 722 723 724 725 726 727 728 729 730 731 732 733 734 735 736 737 738 739 740 741 742 743 744 745 746 747 748 749 750 751 752 753 754 755 756 757 758 759 760 761 762 763 764 765 766 767 768 769 770 771 772 773 774 775 776 777 778 779 780 781 782 783 784 785 786 787 788 789 790 791 792 793 794 795 796 797 798 799 800 801 802 803 804 805 806 807 808 809 810 811 812 813 814 815 816 817 818 819 820 821 822 823 824 825 826 827 828 829 830 831 832 833 834 835 836 837 838 839 840 841 842 843 844 845 846 847 848 849 850 851 852 853 854 855 856 857 858 859 860 861 862 863 864 865 866 867 868 869 870 871 872 873 874 875 876 877 878 879 880 881 882 883 884 885 886 887 888 889 890 891 892 893 894 895 896 897 898 899 900 901 902 903 904 905 906 907 908 909 910 911 912 913 914 915 916 917 918 919 920 921 922 923 924 925 926 927 928 929 930 931 932 933 934 935 936 937 938 939 940 941 942 943 944 945 946 947 948 949 950 951 952 953 954 955 956 957 958 959 960 961 962 963 964 965 966 967 968 969 970 971 972 973 974 975 976 977 978 979 980 981 982 983 984 985 986 987 988 989 990 991 992 993 994 995 996 997 998 999 nnn ||| ', concat(' ', substring(., 19, 3), ' ')) and not(contains(substring(., 19, 3), ' ')) or not(string-length(.) = 40)">Visual materials: 008/18-20 (Running time for motion pictures and videorecordings) takes: ---, 000, 001-999, nnn or |||. Found: &quot;<value-of select="substring(., 19, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c1a5495bb702"
        test="contains(' |abu', substring(., 22, 1)) or not(string-length(.) = 40)">Visual materials: 008/21 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 22, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0bcaa47ab0e8"
        test="contains(' abcdefgj|hkmpqrst', substring(., 23, 1)) or not(string-length(.) = 40)">Visual materials: 008/22 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 23, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-43ef33bceb59"
        test="translate(substring(., 24, 5), ' 01lmopqrsz|', '') = '' or not(string-length(.) = 40)">Visual materials: 008/23-27 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 24, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fd3351c859a2"
        test="contains(' acfilmosuz|n', substring(., 29, 1)) or not(string-length(.) = 40)">Visual materials: 008/28 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 29, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-919db30f2af3"
        test="contains(' abcdfoqrs|', substring(., 30, 1)) or not(string-length(.) = 40)">Visual materials: 008/29 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 30, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6309e67850df"
        test="translate(substring(., 31, 3), ' 01|', '') = '' or not(string-length(.) = 40)">Visual materials: 008/30-32 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 31, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-59495ed8d55e"
        test="contains('abcdfgiklmnopqrstvwz|e', substring(., 34, 1)) or not(string-length(.) = 40)">Visual materials: 008/33 (Type of visual material) takes: a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z or |. Found: &quot;<value-of select="substring(., 34, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8ab718432969"
        test="contains('aclnuz| ', substring(., 35, 1)) or not(string-length(.) = 40)">Visual materials: 008/34 (Technique) takes: a, c, l, n, u, z or |. Found: &quot;<value-of select="substring(., 35, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008' and ../marc:leader[string-length(.) = 24][substring(., 7, 1) = 'p']]">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b071ae520a3e"
        test="translate(substring(., 19, 5), ' |', '') = '' or not(string-length(.) = 40)">Mixed materials: 008/18-22 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 19, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-663ef21f6a50"
        test="contains(' abcdfoqrs|ghijptz', substring(., 24, 1)) or not(string-length(.) = 40)">Mixed materials: 008/23 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 24, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ca7acbfd4337"
        test="translate(substring(., 25, 11), ' abcdefu|', '') = '' or not(string-length(.) = 40)">Mixed materials: 008/24-34 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 25, 11)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '008']">
      <assert role="error" flag="invalidLength" diagnostics="fr-df8b17d3fa6b"
        test="string-length(.) = 40">008 (Fixed-length data elements - General information) takes: 40 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d92d6f0aaa39"
        test="translate(substring(substring(., 1, 6), 1, 2), '0123456789', '') = '' and ((substring(substring(., 1, 6), 3, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and (substring(substring(., 1, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 1, 6), 6, 1)) or contains('12', substring(substring(., 1, 6), 5, 1)) and contains('0123456789', substring(substring(., 1, 6), 6, 1))) or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13456789', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('012', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '30' or (substring(substring(., 1, 6), 3, 1) = '0' and contains('13578', substring(substring(., 1, 6), 4, 1)) or substring(substring(., 1, 6), 3, 1) = '1' and contains('02', substring(substring(., 1, 6), 4, 1))) and substring(substring(., 1, 6), 5, 2) = '31') or not(string-length(.) = 40)">008/00-05 (Date entered on file) takes: a date, yymmdd. Found: &quot;<value-of select="substring(., 1, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2447b245c7cd"
        test="contains('bcdeikmnpqrstu|', substring(., 7, 1)) or not(string-length(.) = 40)">008/06 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b3fcb411c3d4"
        test="translate(substring(., 8, 4), ' 0123456789u', '') = '' or substring(., 8, 4) = '||||' or not(string-length(.) = 40)">008/07-10 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-067673f820ca"
        test="translate(substring(., 12, 4), ' 0123456789u', '') = '' or substring(., 12, 4) = '||||' or not(string-length(.) = 40)">008/11-14 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring(., 12, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3b28dc111c6b"
        test="contains(' dorsx|u', substring(., 39, 1)) or not(string-length(.) = 40)">008/38 (Modified record) takes: #, d, o, r, s, x or |. Found: &quot;<value-of select="substring(., 39, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7730fc7fcff"
        test="contains(' cdu|ablnor', substring(., 40, 1)) or not(string-length(.) = 40)">008/39 (Cataloging source) takes: #, c, d, u or |. Found: &quot;<value-of select="substring(., 40, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and (substring(., 1, 1) = 'a' or substring(., 1, 1) = 't')]">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1b5342e42736"
        test="translate(substring(., 2, 4), ' abcdefghijklmop|', '') = '' or not(string-length(.) = 18)">Books: 006/01-04 (Illustrations) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p or |. Found: &quot;<value-of select="substring(., 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2e84faadb3ec"
        test="contains(' abcdefgj|uv', substring(., 6, 1)) or not(string-length(.) = 18)">Books: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9267d4bc78ad"
        test="contains(' abcdfoqrs|ghiz', substring(., 7, 1)) or not(string-length(.) = 18)">Books: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9c7be301c198"
        test="translate(substring(., 8, 4), ' 23456abcdefghijklmnopqrstuvwxyz|', '') = '' or not(string-length(.) = 18)">Books: 006/07-10 (Nature of contents) takes: #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 8, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c0df6a05dcf0"
        test="contains(' acfilmosuz|n', substring(., 12, 1)) or not(string-length(.) = 18)">Books: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c79ea66be98c"
        test="contains('01|', substring(., 13, 1)) or not(string-length(.) = 18)">Books: 006/12 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-757fc8ffb2f9"
        test="contains('01|', substring(., 14, 1)) or not(string-length(.) = 18)">Books: 006/13 (Festschrift) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1b47ba0a279c"
        test="contains('01|', substring(., 15, 1)) or not(string-length(.) = 18)">Books: 006/14 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c1be7c55598d"
        test="contains(' |01', substring(., 16, 1)) or not(string-length(.) = 18)">Books: 006/15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-575cca31243a"
        test="contains('01defhijmpsu| c', substring(., 17, 1)) or not(string-length(.) = 18)">Books: 006/16 (Literary form) takes: 0, 1, d, e, f, h, i, j, m, p, s, u or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ecf7e36f66bf"
        test="contains(' abcd|', substring(., 18, 1)) or not(string-length(.) = 18)">Books: 006/17 (Biography) takes: #, a, b, c, d or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and substring(., 1, 1) = 'm']">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cba73ffea2b0"
        test="translate(substring(., 2, 4), ' abcdefghijmnqrstuwxz|', '') = '' or not(string-length(.) = 18)">Computer files: 006/01-04 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e716e9a97a20"
        test="contains(' abcdefgj|', substring(., 6, 1)) or not(string-length(.) = 18)">Computer files: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-de7a7fd248e2"
        test="contains(' oq|', substring(., 7, 1)) or not(string-length(.) = 18)">Computer files: 006/06 (Form of item) takes: #, o, q or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d3d2e822cb43"
        test="translate(substring(., 8, 2), ' |', '') = '' or not(string-length(.) = 18)">Computer files: 006/07-08 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 8, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4240cb6ad8a1"
        test="contains('abcdefghijmuz|', substring(., 10, 1)) or not(string-length(.) = 18)">Computer files: 006/09 (Type of computer file) takes: a, b, c, d, e, f, g, h, i, j, m, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-dd24a73fc8fc"
        test="contains(' |az', substring(., 11, 1)) or not(string-length(.) = 18)">Computer files: 006/10 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-90ae619be18e"
        test="contains(' acfilmosuz|', substring(., 12, 1)) or not(string-length(.) = 18)">Computer files: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-18ae7022de11"
        test="translate(substring(., 13, 6), ' |', '') = '' or not(string-length(.) = 18)">Computer files: 006/12-17 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 13, 6)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and (substring(., 1, 1) = 'e' or substring(., 1, 1) = 'f')]">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-41f1dac1ce5a"
        test="translate(substring(., 2, 4), ' abcdefghijkmz', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 18)">Maps: 006/01-04 (Relief) takes: #, a, b, c, d, e, f, g, i, j, k, m, z or ||||. Found: &quot;<value-of select="substring(., 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9298f0ce5357"
        test="contains('¡  ¡aa¡ab¡ac¡ad¡ae¡af¡ag¡am¡an¡ap¡au¡az¡ba¡bb¡bc¡bd¡be¡bf¡bg¡bh¡bi¡bj¡bk¡bl¡bo¡br¡bs¡bu¡bz¡ca¡cb¡cc¡ce¡cp¡cu¡cz¡da¡db¡dc¡dd¡de¡df¡dg¡dh¡dl¡zz¡||¡', concat('¡', substring(., 6, 2), '¡')) and not(contains(substring(., 6, 2), '¡')) or not(string-length(.) = 18)">Maps: 006/05-06 (Projection) takes: ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz or ||. Found: &quot;<value-of select="substring(., 6, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5d1a4bcc0dfd"
        test="contains(' |efghpwz', substring(., 8, 1)) or not(string-length(.) = 18)">Maps: 006/07 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bebf976d2d23"
        test="contains('abcdefgruz|', substring(., 9, 1)) or not(string-length(.) = 18)">Maps: 006/08 (Type of cartographic material) takes: a, b, c, d, e, f, g, r, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5efc3329eddc"
        test="translate(substring(., 10, 2), ' |', '') = '' or not(string-length(.) = 18)">Maps: 006/09-10 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 10, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-30b51e327d86"
        test="contains(' acfilmosuz|', substring(., 12, 1)) or not(string-length(.) = 18)">Maps: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0be0f94f9b8f"
        test="contains(' abcdfoqrs|', substring(., 13, 1)) or not(string-length(.) = 18)">Maps: 006/12 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7d222b1127df"
        test="contains(' |012', substring(., 14, 1)) or not(string-length(.) = 18)">Maps: 006/13 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bf79fb2dbba2"
        test="contains('01|2', substring(., 15, 1)) or not(string-length(.) = 18)">Maps: 006/14 (Index) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-904f73e3934b"
        test="contains(' |', substring(., 16, 1)) or not(string-length(.) = 18)">Maps: 006/15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-898ccb342cd8"
        test="translate(substring(., 17, 2), ' abcdefghjklmnopqrz', '') = '' or substring(., 17, 2) = '||' or not(string-length(.) = 18)">Maps: 006/16-17 (Special format characteristics) takes: #, e, j, k, l, n, o, p, r, z or ||. Found: &quot;<value-of select="substring(., 17, 2)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and (substring(., 1, 1) = 'c' or substring(., 1, 1) = 'd' or substring(., 1, 1) = 'i' or substring(., 1, 1) = 'j')]">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-90b86f154ef8"
        test="contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', substring(., 2, 2), ' ')) and not(contains(substring(., 2, 2), ' ')) or not(string-length(.) = 18)">Music: 006/01-02 (Form of composition) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="substring(., 2, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d601cf265719"
        test="contains('abcdeghijklmnpuz|', substring(., 4, 1)) or not(string-length(.) = 18)">Music: 006/03 (Format of music) takes: a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ede61843bcf2"
        test="contains(' defnu|a', substring(., 5, 1)) or not(string-length(.) = 18)">Music: 006/04 (Music parts) takes: #, d, e, f, n, u or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a824e45dd0c9"
        test="contains(' abcdefgj|uv', substring(., 6, 1)) or not(string-length(.) = 18)">Music: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-219b0017244a"
        test="contains(' abcdfoqrs|ghixz', substring(., 7, 1)) or not(string-length(.) = 18)">Music: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-47df157e4e0f"
        test="translate(substring(., 8, 6), ' abcdefghijklnrsz|', '') = '' or not(string-length(.) = 18)">Music: 006/07-12 (Accompanying matter) takes: #, a, b, c, d, e, f, g, h, i, k, r, s, z or |. Found: &quot;<value-of select="substring(., 8, 6)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7d9c43e8c874"
        test="translate(substring(., 14, 2), ' abcdefghijklmnoprstz|', '') = '' or not(string-length(.) = 18)">Music: 006/13-14 (Literary text for sound recordings) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z or |. Found: &quot;<value-of select="substring(., 14, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6e0824fd9b78"
        test="contains(' |01', substring(., 16, 1)) or not(string-length(.) = 18)">Music: 006/15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-90b496603f77"
        test="contains(' abcnu|', substring(., 17, 1)) or not(string-length(.) = 18)">Music: 006/16 (Transposition and arrangement) takes: #, a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cdc5c6345d33"
        test="contains(' |', substring(., 18, 1)) or not(string-length(.) = 18)">Music: 006/17 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and substring(., 1, 1) = 's']">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-21aa30486d97"
        test="contains(' abcdefghijkmqstuwz|', substring(., 2, 1)) or not(string-length(.) = 18)">Continuing resources: 006/01 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2d3b032225de"
        test="contains('nrux|', substring(., 3, 1)) or not(string-length(.) = 18)">Continuing resources: 006/02 (Regularity) takes: n, r, u, x or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4748abd83b4b"
        test="contains(' |0123456789uz', substring(., 4, 1)) or not(string-length(.) = 18)">Continuing resources: 006/03 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-aa5b6780beaa"
        test="contains(' dghjlmnprstw|', substring(., 5, 1)) or not(string-length(.) = 18)">Continuing resources: 006/04 (Type of continuing resource) takes: #, d, g, h, j, l, m, n, p, r, s, t, w or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ad2e9bb7f7b1"
        test="contains(' abcdefoqs|ghixz', substring(., 6, 1)) or not(string-length(.) = 18)">Continuing resources: 006/05 (Form of original item) takes: #, a, b, c, d, e, f, o, q, s or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a97bfe87b6ba"
        test="contains(' abcdfoqrs|ghiz', substring(., 7, 1)) or not(string-length(.) = 18)">Continuing resources: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b510c58c049"
        test="contains(' 56abcdefghiklmnopqrstuvwyz|34', substring(., 8, 1)) or not(string-length(.) = 18)">Continuing resources: 006/07 (Nature of entire work) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2a19999473e0"
        test="translate(substring(., 9, 3), ' 3456abcdefghiklmnopqrstuvwyz', '') = '' or substring(., 9, 3) = '|||' or not(string-length(.) = 18)">Continuing resources: 006/08-10 (Nature of contents) takes: #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z or |||. Found: &quot;<value-of select="substring(., 9, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1f4732c1937d"
        test="contains(' acfilmosuz|n', substring(., 12, 1)) or not(string-length(.) = 18)">Continuing resources: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-72cf2b7ce482"
        test="contains('01|', substring(., 13, 1)) or not(string-length(.) = 18)">Continuing resources: 006/12 (Conference publication) takes: 0, 1 or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d9f4a3a5dda3"
        test="translate(substring(., 14, 3), ' 01abcdefghijklmuz|', '') = '' or not(string-length(.) = 18)">Continuing resources: 006/13-15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 14, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-60f9e358d2cc"
        test="contains(' abcdefghijkluz|', substring(., 17, 1)) or not(string-length(.) = 18)">Continuing resources: 006/16 (Original alphabet or script of title) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, u, z or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-24b1f4318623"
        test="contains('012|', substring(., 18, 1)) or not(string-length(.) = 18)">Continuing resources: 006/17 (Entry convention) takes: 0, 1, 2 or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and (substring(., 1, 1) = 'g' or substring(., 1, 1) = 'k' or substring(., 1, 1) = 'o' or substring(., 1, 1) = 'r')]">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-52a49f2c9880"
        test="contains(' --- 000 001 002 003 004 005 006 007 008 009 010 011 012 013 014 015 016 017 018 019 020 021 022 023 024 025 026 027 028 029 030 031 032 033 034 035 036 037 038 039 040 041 042 043 044 045 046 047 048 049 050 051 052 053 054 055 056 057 058 059 060 061 062 063 064 065 066 067 068 069 070 071 072 073 074 075 076 077 078 079 080 081 082 083 084 085 086 087 088 089 090 091 092 093 094 095 096 097 098 099 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175 176 177 178 179 180 181 182 183 184 185 186 187 188 189 190 191 192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207 208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239 240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271 272 273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297 298 299 300 301 302 303 304 305 306 307 308 309 310 311 312 313 314 315 316 317 318 319 320 321 322 323 324 325 326 327 328 329 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351 352 353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 377 378 379 380 381 382 383 384 385 386 387 388 389 390 391 392 393 394 395 396 397 398 399 400 401 402 403 404 405 406 407 408 409 410 411 412 413 414 415 416 417 418 419 420 421 422 423 424 425 426 427 428 429 430 431 432 433 434 435 436 437 438 439 440 441 442 443 444 445 446 447 448 449 450 451 452 453 454 455 456 457 458 459 460 461 462 463 464 465 466 467 468 469 470 471 472 473 474 475 476 477 478 479 480 481 482 483 484 485 486 487 488 489 490 491 492 493 494 495 496 497 498 499 500 501 502 503 504 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521 522 523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547 548 549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 564 565 566 567 568 569 570 571 572 573 574 575 576 577 578 579 580 581 582 583 584 585 586 587 588 589 590 591 592 593 594 595 596 597 598 599 600 601 602 603 604 605 606 607 608 609 610 611 612 613 614 615 616 617 618 619 620 621 622 623 624 625 626 627 628 629 630 631 632 633 634 635 636 637 638 639 640 641 642 643 644 645 646 647 648 649 650 651 652 653 654 655 656 657 658 659 660 661 662 663 664 665 666 667 668 669 670 671 672 673 674 675 676 677 678 679 680 681 682 683 684 685 686 687 688 689 690 691 692 693 694 695 696 697 698 699 700 701 702 703 704 705 706 707 708 709 710 711 712 713 714 715 716 717 718 719 720 721 722 723 724 725 726 727 728 729 730 731 732 733 734 735 736 737 738 739 740 741 742 743 744 745 746 747 748 749 750 751 752 753 754 755 756 757 758 759 760 761 762 763 764 765 766 767 768 769 770 771 772 773 774 775 776 777 778 779 780 781 782 783 784 785 786 787 788 789 790 791 792 793 794 795 796 797 798 799 800 801 802 803 804 805 806 807 808 809 810 811 812 813 814 815 816 817 818 819 820 821 822 823 824 825 826 827 828 829 830 831 832 833 834 835 836 837 838 839 840 841 842 843 844 845 846 847 848 849 850 851 852 853 854 855 856 857 858 859 860 861 862 863 864 865 866 867 868 869 870 871 872 873 874 875 876 877 878 879 880 881 882 883 884 885 886 887 888 889 890 891 892 893 894 895 896 897 898 899 900 901 902 903 904 905 906 907 908 909 910 911 912 913 914 915 916 917 918 919 920 921 922 923 924 925 926 927 928 929 930 931 932 933 934 935 936 937 938 939 940 941 942 943 944 945 946 947 948 949 950 951 952 953 954 955 956 957 958 959 960 961 962 963 964 965 966 967 968 969 970 971 972 973 974 975 976 977 978 979 980 981 982 983 984 985 986 987 988 989 990 991 992 993 994 995 996 997 998 999 nnn ||| ', concat(' ', substring(., 2, 3), ' ')) and not(contains(substring(., 2, 3), ' ')) or not(string-length(.) = 18)">Visual materials: 006/01-03 (Running time for motion pictures and videorecordings) takes: ---, 000, 001-999, nnn or |||. Found: &quot;<value-of select="substring(., 2, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bc9b6012fc24"
        test="contains(' |abu', substring(., 5, 1)) or not(string-length(.) = 18)">Visual materials: 006/04 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e37d0664fc13"
        test="contains(' abcdefgj|hkmpqrst', substring(., 6, 1)) or not(string-length(.) = 18)">Visual materials: 006/05 (Target audience) takes: #, a, b, c, d, e, f, g, j or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e32b9062009e"
        test="translate(substring(., 7, 5), ' 01lmopqrsz|', '') = '' or not(string-length(.) = 18)">Visual materials: 006/06-10 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 7, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-21f0d240898f"
        test="contains(' acfilmosuz|n', substring(., 12, 1)) or not(string-length(.) = 18)">Visual materials: 006/11 (Government publication) takes: #, a, c, f, i, l, m, o, s, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2183eade6cd9"
        test="contains(' abcdfoqrs|', substring(., 13, 1)) or not(string-length(.) = 18)">Visual materials: 006/12 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4352fdf64e36"
        test="translate(substring(., 14, 3), ' 01|', '') = '' or not(string-length(.) = 18)">Visual materials: 006/13-15 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 14, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-23f6da77bf9b"
        test="contains('abcdfgiklmnopqrstvwz|e', substring(., 17, 1)) or not(string-length(.) = 18)">Visual materials: 006/16 (Type of visual material) takes: a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-24048956f8af"
        test="contains('aclnuz| ', substring(., 18, 1)) or not(string-length(.) = 18)">Visual materials: 006/17 (Technique) takes: a, c, l, n, u, z or |. Found: &quot;<value-of select="substring(., 18, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006' and substring(., 1, 1) = 'p']">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-94bd025d9958"
        test="translate(substring(., 2, 5), ' |', '') = '' or not(string-length(.) = 18)">Mixed materials: 006/01-05 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 2, 5)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-58254f9f66c0"
        test="contains(' abcdfoqrs|ghijptz', substring(., 7, 1)) or not(string-length(.) = 18)">Mixed materials: 006/06 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9e32dfbb7037"
        test="translate(substring(., 8, 11), ' abcdefu|', '') = '' or not(string-length(.) = 18)">Mixed materials: 006/07-17 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 8, 11)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '006']">
      <assert role="error" flag="invalidLength" diagnostics="fr-5c2b53c35e0f"
        test="string-length(.) = 18">006 (Fixed-length data elements - Additional material characteristics) takes: 18 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-843f1979efda"
        test="contains('acdefgijkmoprst', substring(., 1, 1)) or not(string-length(.) = 18)">006/00 (Form of material) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, s or t. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'a']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-ae970632a066"
        test="string-length(.) = 8">Map: 007 (Physical description fixed field - General information) takes: 8 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e14a035bc607"
        test="contains('dgjkqrsuyz|', substring(., 2, 1)) or not(string-length(.) = 8)">Map: 007/01 (Specific material designation) takes: d, g, j, k, q, r, s, u, y, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-923a4ef1ab4b"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 8)">Map: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4e60ed086c04"
        test="contains('ac|b', substring(., 4, 1)) or not(string-length(.) = 8)">Map: 007/03 (Color) takes: a, c or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-76c34f446b4c"
        test="contains('abcdefgijlnpqrstuvwxyz|', substring(., 5, 1)) or not(string-length(.) = 8)">Map: 007/04 (Physical medium) takes: a, b, c, d, e, f, g, i, j, l, n, p, q, r, s, t, u, v, w, x, y, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-bf72fc40b3c6"
        test="contains('fnuz|', substring(., 6, 1)) or not(string-length(.) = 8)">Map: 007/05 (Type of reproduction) takes: f, n, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1548caf15972"
        test="contains('abcduz|', substring(., 7, 1)) or not(string-length(.) = 8)">Map: 007/06 (Production/reproduction details) takes: a, b, c, d, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8e6f0e5f1c62"
        test="contains('abmn|u', substring(., 8, 1)) or not(string-length(.) = 8)">Map: 007/07 (Positive/negative aspect) takes: a, b, m, n or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'c']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-d20367a53a22"
        test="string-length(.) &gt;= 6 and string-length(.) &lt;= 14">Electronic resource: 007 (Physical description fixed field - General information) takes: 6 to 14 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1160eea7ce9e"
        test="contains('abcdefhjkmorsuz|', substring(., 2, 1)) or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/01 (Specific material designation) takes: a, b, c, d, e, f, h, j, k, m, o, r, s, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c8a5a39d5901"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c22ba0ed5433"
        test="contains('abcgmnuz|h', substring(., 4, 1)) or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/03 (Color) takes: a, b, c, g, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-548ec0fa2044"
        test="contains('aegijnouvz|', substring(., 5, 1)) or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/04 (Dimensions) takes: a, e, g, i, j, n, o, u, v, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a65cc664f7d3"
        test="contains(' au|', substring(., 6, 1)) or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/05 (Sound) takes: #, a, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ae996a9a970b"
        test="contains(' --- 001 002 003 004 005 006 007 008 009 010 011 012 013 014 015 016 017 018 019 020 021 022 023 024 025 026 027 028 029 030 031 032 033 034 035 036 037 038 039 040 041 042 043 044 045 046 047 048 049 050 051 052 053 054 055 056 057 058 059 060 061 062 063 064 065 066 067 068 069 070 071 072 073 074 075 076 077 078 079 080 081 082 083 084 085 086 087 088 089 090 091 092 093 094 095 096 097 098 099 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175 176 177 178 179 180 181 182 183 184 185 186 187 188 189 190 191 192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207 208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239 240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255 256 257 258 259 260 261 262 263 264 265 266 267 268 269 270 271 272 273 274 275 276 277 278 279 280 281 282 283 284 285 286 287 288 289 290 291 292 293 294 295 296 297 298 299 300 301 302 303 304 305 306 307 308 309 310 311 312 313 314 315 316 317 318 319 320 321 322 323 324 325 326 327 328 329 330 331 332 333 334 335 336 337 338 339 340 341 342 343 344 345 346 347 348 349 350 351 352 353 354 355 356 357 358 359 360 361 362 363 364 365 366 367 368 369 370 371 372 373 374 375 376 377 378 379 380 381 382 383 384 385 386 387 388 389 390 391 392 393 394 395 396 397 398 399 400 401 402 403 404 405 406 407 408 409 410 411 412 413 414 415 416 417 418 419 420 421 422 423 424 425 426 427 428 429 430 431 432 433 434 435 436 437 438 439 440 441 442 443 444 445 446 447 448 449 450 451 452 453 454 455 456 457 458 459 460 461 462 463 464 465 466 467 468 469 470 471 472 473 474 475 476 477 478 479 480 481 482 483 484 485 486 487 488 489 490 491 492 493 494 495 496 497 498 499 500 501 502 503 504 505 506 507 508 509 510 511 512 513 514 515 516 517 518 519 520 521 522 523 524 525 526 527 528 529 530 531 532 533 534 535 536 537 538 539 540 541 542 543 544 545 546 547 548 549 550 551 552 553 554 555 556 557 558 559 560 561 562 563 564 565 566 567 568 569 570 571 572 573 574 575 576 577 578 579 580 581 582 583 584 585 586 587 588 589 590 591 592 593 594 595 596 597 598 599 600 601 602 603 604 605 606 607 608 609 610 611 612 613 614 615 616 617 618 619 620 621 622 623 624 625 626 627 628 629 630 631 632 633 634 635 636 637 638 639 640 641 642 643 644 645 646 647 648 649 650 651 652 653 654 655 656 657 658 659 660 661 662 663 664 665 666 667 668 669 670 671 672 673 674 675 676 677 678 679 680 681 682 683 684 685 686 687 688 689 690 691 692 693 694 695 696 697 698 699 700 701 702 703 704 705 706 707 708 709 710 711 712 713 714 715 716 717 718 719 720 721 722 723 724 725 726 727 728 729 730 731 732 733 734 735 736 737 738 739 740 741 742 743 744 745 746 747 748 749 750 751 752 753 754 755 756 757 758 759 760 761 762 763 764 765 766 767 768 769 770 771 772 773 774 775 776 777 778 779 780 781 782 783 784 785 786 787 788 789 790 791 792 793 794 795 796 797 798 799 800 801 802 803 804 805 806 807 808 809 810 811 812 813 814 815 816 817 818 819 820 821 822 823 824 825 826 827 828 829 830 831 832 833 834 835 836 837 838 839 840 841 842 843 844 845 846 847 848 849 850 851 852 853 854 855 856 857 858 859 860 861 862 863 864 865 866 867 868 869 870 871 872 873 874 875 876 877 878 879 880 881 882 883 884 885 886 887 888 889 890 891 892 893 894 895 896 897 898 899 900 901 902 903 904 905 906 907 908 909 910 911 912 913 914 915 916 917 918 919 920 921 922 923 924 925 926 927 928 929 930 931 932 933 934 935 936 937 938 939 940 941 942 943 944 945 946 947 948 949 950 951 952 953 954 955 956 957 958 959 960 961 962 963 964 965 966 967 968 969 970 971 972 973 974 975 976 977 978 979 980 981 982 983 984 985 986 987 988 989 990 991 992 993 994 995 996 997 998 999 mmm nnn ||| ', concat(' ', substring(., 7, 3), ' ')) and not(contains(substring(., 7, 3), ' ')) or string-length(.) &lt;= 6 or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/06-08 (Image bit depth) takes: ---, 001-999, mmm, nnn or |||. Found: &quot;<value-of select="substring(., 7, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1fb08573dcc7"
        test="contains('amu|', substring(., 10, 1)) or string-length(.) &lt;= 9 or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/09 (File formats) takes: a, m, u or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9fb335ca74dd"
        test="contains('anpu|', substring(., 11, 1)) or string-length(.) &lt;= 10 or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/10 (Quality assurance target(s)) takes: a, n, p, u or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ecb61cef9f4e"
        test="contains('abcdmnu|', substring(., 12, 1)) or string-length(.) &lt;= 11 or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/11 (Antecedent/source) takes: a, b, c, d, m, n, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-63fe2caf6d10"
        test="contains('abdmu|', substring(., 13, 1)) or string-length(.) &lt;= 12 or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/12 (Level of compression) takes: a, b, d, m, u or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-846fdbe657d1"
        test="contains('anpru|', substring(., 14, 1)) or string-length(.) &lt;= 13 or not(string-length(.) &gt;= 6 and string-length(.) &lt;= 14)">Electronic resource: 007/13 (Reformatting quality) takes: a, n, p, r, u or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'd']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-91e2cdc00052"
        test="string-length(.) = 6">Globe: 007 (Physical description fixed field - General information) takes: 6 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3be6fcfb827b"
        test="contains('abceuz|d', substring(., 2, 1)) or not(string-length(.) = 6)">Globe: 007/01 (Specific material designation) takes: a, b, c, e, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a7e638007608"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 6)">Globe: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5ba6a0d7bac6"
        test="contains('ac|b', substring(., 4, 1)) or not(string-length(.) = 6)">Globe: 007/03 (Color) takes: a, c or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-06b212c1340a"
        test="contains('abcdefgilnpuvwz|', substring(., 5, 1)) or not(string-length(.) = 6)">Globe: 007/04 (Physical medium) takes: a, b, c, d, e, f, g, i, l, n, p, u, v, w, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-aa74793b13ac"
        test="contains('fnuz|', substring(., 6, 1)) or not(string-length(.) = 6)">Globe: 007/05 (Type of reproduction) takes: f, n, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'f']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-1859fb79e4db"
        test="string-length(.) = 10">Tactile material: 007 (Physical description fixed field - General information) takes: 10 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4fa25d7d2dd3"
        test="contains('abcduz|', substring(., 2, 1)) or not(string-length(.) = 10)">Tactile material: 007/01 (Specific material designation) takes: a, b, c, d, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-49e47d718107"
        test="contains(' |', substring(., 3, 1)) or not(string-length(.) = 10)">Tactile material: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d38094014438"
        test="translate(substring(., 4, 2), ' abcdemnuz', '') = '' or substring(., 4, 2) = '||' or not(string-length(.) = 10)">Tactile material: 007/03-04 (Class of braille writing) takes: #, a, b, c, d, e, m, n, u, z or ||. Found: &quot;<value-of select="substring(., 4, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-23a9aa258ecc"
        test="contains('abmnuz|', substring(., 6, 1)) or not(string-length(.) = 10)">Tactile material: 007/05 (Level of contraction) takes: a, b, m, n, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8eb720befd3a"
        test="translate(substring(., 7, 3), ' abcdefghijklnuz', '') = '' or substring(., 7, 3) = '|||' or not(string-length(.) = 10)">Tactile material: 007/06-08 (Braille music format) takes: #, a, b, c, d, e, f, g, h, i, j, k, l, n, u, z or |||. Found: &quot;<value-of select="substring(., 7, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fbfd2d557352"
        test="contains('abnuz|', substring(., 10, 1)) or not(string-length(.) = 10)">Tactile material: 007/09 (Special physical characteristics) takes: a, b, n, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'g']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-2460567425c2"
        test="string-length(.) = 9">Projected graphic: 007 (Physical description fixed field - General information) takes: 9 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-60e52a6d5f36"
        test="contains('cdfostuz| n', substring(., 2, 1)) or not(string-length(.) = 9)">Projected graphic: 007/01 (Specific material designation) takes: c, d, f, o, s, t, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b10d371f4315"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 9)">Projected graphic: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d58e2a646324"
        test="contains('abchmnuz|', substring(., 4, 1)) or not(string-length(.) = 9)">Projected graphic: 007/03 (Color) takes: a, b, c, h, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2fd83c35c858"
        test="contains('dejkmouz| n', substring(., 5, 1)) or not(string-length(.) = 9)">Projected graphic: 007/04 (Base of emulsion) takes: d, e, j, k, m, o, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-06a2a16a72f6"
        test="contains(' abu|', substring(., 6, 1)) or not(string-length(.) = 9)">Projected graphic: 007/05 (Sound on medium or separate) takes: #, a, b, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1179c62c215f"
        test="contains(' abcdefghiuz|', substring(., 7, 1)) or not(string-length(.) = 9)">Projected graphic: 007/06 (Medium for sound) takes: #, a, b, c, d, e, f, g, h, i, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4dfb162bcfbd"
        test="contains('abcdefgjkstuvwxyz|', substring(., 8, 1)) or not(string-length(.) = 9)">Projected graphic: 007/07 (Dimensions) takes: a, b, c, d, e, f, g, j, k, s, t, u, v, w, x, y, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-543754f6ec1a"
        test="contains(' cdehjkmuz|', substring(., 9, 1)) or not(string-length(.) = 9)">Projected graphic: 007/08 (Secondary support material) takes: #, c, d, e, h, j, k, m, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'h']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-a941ee016090"
        test="string-length(.) = 13">Microform: 007 (Physical description fixed field - General information) takes: 13 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f9358d600440"
        test="contains('abcdefghjuz|', substring(., 2, 1)) or not(string-length(.) = 13)">Microform: 007/01 (Specific material designation) takes: a, b, c, d, e, f, g, h, j, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c1ccdd9456a4"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 13)">Microform: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e4ec5d343946"
        test="contains('abmu|', substring(., 4, 1)) or not(string-length(.) = 13)">Microform: 007/03 (Positive/negative aspect) takes: a, b, m, u or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cd320e1393fa"
        test="contains('adfghlmopuz|', substring(., 5, 1)) or not(string-length(.) = 13)">Microform: 007/04 (Dimensions) takes: a, d, f, g, h, l, m, o, p, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d172356e25f9"
        test="contains('abcdeuv|', substring(., 6, 1)) or not(string-length(.) = 13)">Microform: 007/05 (Reduction ratio range) takes: a, b, c, d, e, u, v or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c22105cd8aeb"
        test="translate(substring(., 7, 3), '0123456789-', '') = '' or translate(substring(., 7, 3), '|', '') = '' or not(string-length(.) = 13)">Microform: 007/06-08 (Reduction ratio) takes: three digits, with a hyphen for each that is unknown. Found: &quot;<value-of select="substring(., 7, 3)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0871cb749ce2"
        test="contains('bcmuz|', substring(., 10, 1)) or not(string-length(.) = 13)">Microform: 007/09 (Color) takes: b, c, m, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-4156e56f0e6a"
        test="contains('abcmnuz|', substring(., 11, 1)) or not(string-length(.) = 13)">Microform: 007/10 (Emulsion on film) takes: a, b, c, m, n, u, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b1092fa26ef0"
        test="contains('abcmu|', substring(., 12, 1)) or not(string-length(.) = 13)">Microform: 007/11 (Generation) takes: a, b, c, m, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-eb9cd39c4e08"
        test="contains('acdimnprtuz|b', substring(., 13, 1)) or not(string-length(.) = 13)">Microform: 007/12 (Base of film) takes: a, c, d, i, m, n, p, r, t, u, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'k']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-8c4dfcb089c7"
        test="string-length(.) = 6">Nonprojected graphic: 007 (Physical description fixed field - General information) takes: 6 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-663f382c8ae3"
        test="contains('acdefghijklnopqrsuvz|', substring(., 2, 1)) or not(string-length(.) = 6)">Nonprojected graphic: 007/01 (Specific material designation) takes: a, c, d, e, f, g, h, i, j, k, l, n, o, p, q, r, s, u, v, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a86e729d9704"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 6)">Nonprojected graphic: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7dc539b22f7a"
        test="contains('abchmuz|', substring(., 4, 1)) or not(string-length(.) = 6)">Nonprojected graphic: 007/03 (Color) takes: a, b, c, h, m, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1656acaf2d62"
        test="contains('abcdefghilmnopqrstuvwz|', substring(., 5, 1)) or not(string-length(.) = 6)">Nonprojected graphic: 007/04 (Primary support material) takes: a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8c908b5aba84"
        test="contains(' abcdefghilmnopqrstuvwz|', substring(., 6, 1)) or not(string-length(.) = 6)">Nonprojected graphic: 007/05 (Secondary support material) takes: #, a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'm']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-7b0c6d78e7c5"
        test="string-length(.) &gt;= 8 and string-length(.) &lt;= 23">Motion picture: 007 (Physical description fixed field - General information) takes: 8 to 23 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0e922654dacf"
        test="contains('cforuz|', substring(., 2, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/01 (Specific material designation) takes: c, f, o, r, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b16c411268d"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-21198d34e9a1"
        test="contains('bchmnuz|', substring(., 4, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/03 (Color) takes: b, c, h, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b0a0cc044769"
        test="contains('abcdefuz|n', substring(., 5, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/04 (Motion picture presentation format) takes: a, b, c, d, e, f, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-14e0e0146db3"
        test="contains(' abu|', substring(., 6, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/05 (Sound on medium or separate) takes: #, a, b, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0deda6943c12"
        test="contains(' abcdefghiuz|', substring(., 7, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/06 (Medium for sound) takes: #, a, b, c, d, e, f, g, h, i, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0345da3551db"
        test="contains('abcdefguz|', substring(., 8, 1)) or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/07 (Dimensions) takes: a, b, c, d, e, f, g, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-8e2d2793a514"
        test="contains('kmnqsuz|', substring(., 9, 1)) or string-length(.) &lt;= 8 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/08 (Configuration of playback channels) takes: k, m, n, q, s, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-11d9382c7ada"
        test="contains('abcdefgnz|h', substring(., 10, 1)) or string-length(.) &lt;= 9 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/09 (Production elements) takes: a, b, c, d, e, f, g, n, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b74e02db3434"
        test="contains('abnuz|', substring(., 11, 1)) or string-length(.) &lt;= 10 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/10 (Positive/negative aspect) takes: a, b, n, u, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ed02be462e3f"
        test="contains('deoruz|', substring(., 12, 1)) or string-length(.) &lt;= 11 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/11 (Generation) takes: d, e, o, r, u, z or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cd9ea1685e07"
        test="contains('acdimnprtuz|', substring(., 13, 1)) or string-length(.) &lt;= 12 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/12 (Base of film) takes: a, c, d, i, m, n, p, r, t, u, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e8814af87242"
        test="contains('abcdefghijklmnpqrstuvz|', substring(., 14, 1)) or string-length(.) &lt;= 13 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/13 (Refined categories of color) takes: a, b, c, d, e, f, g, h, i, j, k, l, m, n, p, q, r, s, t, u, v, z or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-11ca613d3b49"
        test="contains('abcdnuz|', substring(., 15, 1)) or string-length(.) &lt;= 14 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/14 (Kind of color stock or print) takes: a, b, c, d, n, u, z or |. Found: &quot;<value-of select="substring(., 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0b77a44d43e5"
        test="contains('abcdefghklm|', substring(., 16, 1)) or string-length(.) &lt;= 15 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/15 (Deterioration stage) takes: a, b, c, d, e, f, g, h, k, l, m or |. Found: &quot;<value-of select="substring(., 16, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-7686f0fc2fa5"
        test="contains('cinu|', substring(., 17, 1)) or string-length(.) &lt;= 16 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/16 (Completeness) takes: c, i, n, u or |. Found: &quot;<value-of select="substring(., 17, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-fed8178db0aa"
        test="string-length(substring(., 18, 6)) = 6 and (translate(substring(substring(., 18, 6), 1, 4), '0123456789-', '') = '' and (substring(substring(., 18, 6), 5, 1) = '0' and contains('123456789', substring(substring(., 18, 6), 6, 1)) or substring(substring(., 18, 6), 5, 1) = '1' and contains('012', substring(substring(., 18, 6), 6, 1)) or contains('01-', substring(substring(., 18, 6), 5, 1)) and substring(substring(., 18, 6), 6, 1) = '-') or translate(substring(., 18, 6), '|', '') = '') or string-length(.) &lt;= 17 or not(string-length(.) &gt;= 8 and string-length(.) &lt;= 23)">Motion picture: 007/17-22 (Film inspection date) takes: a date, yyyymm, with a hyphen for each unknown digit. Found: &quot;<value-of select="substring(., 18, 6)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'o']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-6a3d857efd00"
        test="string-length(.) = 2">Kit: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5e37cf2fc575"
        test="contains('u|', substring(., 2, 1)) or not(string-length(.) = 2)">Kit: 007/01 (Specific material designation) takes: u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'q']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-2615a2c61143"
        test="string-length(.) = 2">Notated music: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-19051a5fd6eb"
        test="contains('u|', substring(., 2, 1)) or not(string-length(.) = 2)">Notated music: 007/01 (Specific material designation) takes: u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'r']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-1f449b10cf09"
        test="string-length(.) = 11">Remote-sensing image: 007 (Physical description fixed field - General information) takes: 11 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f453f4b49976"
        test="contains('u| ', substring(., 2, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/01 (Specific material designation) takes: u or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d0614ddb3541"
        test="contains(' |', substring(., 3, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b21d328e04d7"
        test="contains('abcnuz|', substring(., 4, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/03 (Altitude of sensor) takes: a, b, c, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c8353f4c721c"
        test="contains('abcnu|', substring(., 5, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/04 (Attitude of sensor) takes: a, b, c, n, u or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-51fee30dbf5d"
        test="contains('0123456789nu|', substring(., 6, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/05 (Cloud cover) takes: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, n, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f63671d720c5"
        test="contains('abcdefghinuz|', substring(., 7, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/06 (Platform construction type) takes: a, b, c, d, e, f, g, h, i, n, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5386f7ca1e97"
        test="contains('abcmnuz|', substring(., 8, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/07 (Platform use category) takes: a, b, c, m, n, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1efc0d6af53f"
        test="contains('abuz|', substring(., 9, 1)) or not(string-length(.) = 11)">Remote-sensing image: 007/08 (Sensor type) takes: a, b, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-42a07f8b0820"
        test="contains(' aa da db dc dd de df dv dz ga gb gc gd ge gf gg gu gz ja jb jc jv jz ma mb mm nn pa pb pc pd pe pz ra rb rc rd sa ta uu zz || ', concat(' ', substring(., 10, 2), ' ')) and not(contains(substring(., 10, 2), ' ')) or not(string-length(.) = 11)">Remote-sensing image: 007/09-10 (Data type) takes: aa, da, db, dc, dd, de, df, dv, dz, ga, gb, gc, gd, ge, gf, gg, gu, gz, ja, jb, jc, jv, jz, ma, mb, mm, nn, pa, pb, pc, pd, pe, pz, ra, rb, rc, rd, sa, ta, uu, zz or ||. Found: &quot;<value-of select="substring(., 10, 2)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 's']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-a709fc7bb7c0"
        test="string-length(.) = 14">Sound recording: 007 (Physical description fixed field - General information) takes: 14 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-10760064875c"
        test="contains('bdegiqrstuwz|cf', substring(., 2, 1)) or not(string-length(.) = 14)">Sound recording: 007/01 (Specific material designation) takes: b, d, e, g, i, q, r, s, t, u, w, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b72996396180"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 14)">Sound recording: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-3072d5eba870"
        test="contains('abcdefhiklmnopruz|', substring(., 4, 1)) or not(string-length(.) = 14)">Sound recording: 007/03 (Speed) takes: a, b, c, d, e, f, h, i, k, l, m, n, o, p, r, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f8ce82387323"
        test="contains('mqsuz|afgjko', substring(., 5, 1)) or not(string-length(.) = 14)">Sound recording: 007/04 (Configuration of playback channels) takes: m, q, s, u, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1d8f21c5075f"
        test="contains('mnsuz|', substring(., 6, 1)) or not(string-length(.) = 14)">Sound recording: 007/05 (Groove width/groove pitch) takes: m, n, s, u, z or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-20d498f38cd7"
        test="contains('abcdefgjnosuz|', substring(., 7, 1)) or not(string-length(.) = 14)">Sound recording: 007/06 (Dimensions) takes: a, b, c, d, e, f, g, j, n, o, s, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-a6f91063da90"
        test="contains('lmnopuz|abc', substring(., 8, 1)) or not(string-length(.) = 14)">Sound recording: 007/07 (Tape width) takes: l, m, n, o, p, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f398b3ba0ca9"
        test="contains('abcdefnuz|', substring(., 9, 1)) or not(string-length(.) = 14)">Sound recording: 007/08 (Tape configuration) takes: a, b, c, d, e, f, n, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-fe3bd004b366"
        test="contains('abdimnrstuz|', substring(., 10, 1)) or not(string-length(.) = 14)">Sound recording: 007/09 (Kind of disc, cylinder, or tape) takes: a, b, d, i, m, n, r, s, t, u, z or |. Found: &quot;<value-of select="substring(., 10, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cdbdbfee9f42"
        test="contains('abcgilmnprsuwz|', substring(., 11, 1)) or not(string-length(.) = 14)">Sound recording: 007/10 (Kind of material) takes: a, b, c, g, i, l, m, n, p, r, s, u, w, z or |. Found: &quot;<value-of select="substring(., 11, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-468a10d12c2e"
        test="contains('hlnu|', substring(., 12, 1)) or not(string-length(.) = 14)">Sound recording: 007/11 (Kind of cutting) takes: h, l, n, u or |. Found: &quot;<value-of select="substring(., 12, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cae9f999606f"
        test="contains('abcdefghnuz|', substring(., 13, 1)) or not(string-length(.) = 14)">Sound recording: 007/12 (Special playback characteristics) takes: a, b, c, d, e, f, g, h, n, u, z or |. Found: &quot;<value-of select="substring(., 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1222cc19addd"
        test="contains('abdeuz|', substring(., 14, 1)) or not(string-length(.) = 14)">Sound recording: 007/13 (Original capture and storage technique) takes: a, b, d, e, u, z or |. Found: &quot;<value-of select="substring(., 14, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 't']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-40acc33771d4"
        test="string-length(.) = 2">Text: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2052e885ddbd"
        test="contains('abcduz|', substring(., 2, 1)) or not(string-length(.) = 2)">Text: 007/01 (Specific material designation) takes: a, b, c, d, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'v']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-33b64eb605e1"
        test="string-length(.) = 9">Videorecording: 007 (Physical description fixed field - General information) takes: 9 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d35074e646db"
        test="contains('cdfruz| n', substring(., 2, 1)) or not(string-length(.) = 9)">Videorecording: 007/01 (Specific material designation) takes: c, d, f, r, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d7d460393019"
        test="contains(' |foru', substring(., 3, 1)) or not(string-length(.) = 9)">Videorecording: 007/02 (Undefined) takes: # or |. Found: &quot;<value-of select="substring(., 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-e1992dffce86"
        test="contains('abcmnuz|', substring(., 4, 1)) or not(string-length(.) = 9)">Videorecording: 007/03 (Color) takes: a, b, c, m, n, u, z or |. Found: &quot;<value-of select="substring(., 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6de7fd22c051"
        test="contains('abcdefghijkmopqstuvz| n', substring(., 5, 1)) or not(string-length(.) = 9)">Videorecording: 007/04 (Videorecording format) takes: a, b, c, d, e, f, g, h, i, j, k, m, o, p, q, s, t, u, v, z or |. Found: &quot;<value-of select="substring(., 5, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9b75546d6cea"
        test="contains(' abu|', substring(., 6, 1)) or not(string-length(.) = 9)">Videorecording: 007/05 (Sound on medium or separate) takes: #, a, b, u or |. Found: &quot;<value-of select="substring(., 6, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0e3c613fc987"
        test="contains(' abcdefghiuz|', substring(., 7, 1)) or not(string-length(.) = 9)">Videorecording: 007/06 (Medium for sound) takes: #, a, b, c, d, e, f, g, h, i, u, z or |. Found: &quot;<value-of select="substring(., 7, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f4e7f0bca152"
        test="contains('amopqruz|n', substring(., 8, 1)) or not(string-length(.) = 9)">Videorecording: 007/07 (Dimensions) takes: a, m, o, p, q, r, u, z or |. Found: &quot;<value-of select="substring(., 8, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-d471b24d0f62"
        test="contains('kmnqsuz|', substring(., 9, 1)) or not(string-length(.) = 9)">Videorecording: 007/08 (Configuration of playback channels) takes: k, m, n, q, s, u, z or |. Found: &quot;<value-of select="substring(., 9, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007' and substring(., 1, 1) = 'z']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-294d913724fc"
        test="string-length(.) = 2">Unspecified: 007 (Physical description fixed field - General information) takes: 2 characters. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-836f5bbb0353"
        test="contains('muz|', substring(., 2, 1)) or not(string-length(.) = 2)">Unspecified: 007/01 (Specific material designation) takes: m, u, z or |. Found: &quot;<value-of select="substring(., 2, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:controlfield[@tag = '007']">
      <assert role="error" flag="undefinedCode" diagnostics="fr-8b2227a72ced"
        test="contains('acdfghkmoqrstvz', substring(., 1, 1)) or string-length(.) = 0">007/00 (Category of material) takes: a, c, d, f, g, h, k, m, o, q, r, s, t, v or z. Found: &quot;<value-of select="substring(., 1, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';010=abz8;011=a;013=abcdef68;015=aqz268;016=az28;017=abdiz268;018=a68;020=abcqz68;022=abclmyz01268;023=ayz01268;024=abcdqz268;025=a8;026=abcde2568;027=aqz68;028=abq68;030=az68;031=abcdegmnopqrstuyz268;032=ab68;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('010=  011=  013=  015=  016=  016=7 017=  017=0 017=1 017=2 018=  020=  022=  022=0 022=1 023=0 023=1 024=0 024=1 024=2 024=3 024=4 024=7 024=8 025=  026=  027=  028=0 028=1 028=2 028=3 028=4 028=5 028=6 030=  031=  032= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('010=  011=  013=  015=  016=  017=  017=8 018=  020=  022=  023=  024=  024=0 024=1 025=  026=  027=  028=0 028=1 028=2 028=3 030=  031=  032= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-f3fde21204bd"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';010=a;013=abc6;015=26;016=a2;017=bdi26;018=a6;020=ac6;022=al026;023=a026;024=acd26;026=abce26;027=a6;028=ab6;030=a6;031=abcegmnopr26;032=ab6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';010=a;013=abc6;015=26;016=a2;017=bdi26;018=a6;020=ac6;022=al026;023=a026;024=acd26;026=abce26;027=a6;028=ab6;030=a6;031=abcegmnopr26;032=ab6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-aa02217a9bc8"
        test="not($tag = '010') or not(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $a (LC control number) takes: any prefix in lowercase, a year and a serial number of six digits, without a hyphen, such as 85000002 or n2001050268. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('010 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-9e3d5ff6d9c4"
        test="not(contains('013 017', $tag)) or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('013 015 017 018 020 022 023 024 026 027 028 030 031 032', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains('016 024', $tag) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '016' and @ind1 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-d9b12eeca32e"
        test="not($tag = '017') or marc:subfield[@code = 'b']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): $b is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-8cf12f8e9af0"
        test="not($tag = '017' and @ind2 = ' ') or not(marc:subfield[@code = 'i'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 8, $i is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-65a988370402"
        test="not($tag = '024' and @ind1 = '0') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or contains(' .,', substring(., 13, 1)) and string-length(.) &gt;= 13))])">When the first indicator is 0, <value-of select="$tag"/> $a (Standard number or code) takes: an ISRC of 12 characters, without hyphens. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or contains(' .,', substring(., 13, 1)) and string-length(.) &gt;= 13))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-3308f9faa355"
        test="not($tag = '024' and @ind1 = '1') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' .,', substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])">When the first indicator is 1, <value-of select="$tag"/> $a (Standard number or code) takes: a UPC of 12 digits, or its middle 10, without hyphens or spaces. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' .,', substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-b27f8f7503a4"
        test="not($tag = '024' and @ind1 = '2') or not(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or contains(' .,', substring(., 11, 1)) and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or contains(' .,', substring(., 14, 1)) and string-length(.) &gt;= 14))])">When the first indicator is 2, <value-of select="$tag"/> $a (Standard number or code) takes: an ISMN: M or 9790, then 9 digits, without hyphens. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or contains(' .,', substring(., 11, 1)) and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or contains(' .,', substring(., 14, 1)) and string-length(.) &gt;= 14))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '024' and contains(' 0 1 2 3 4 8 ', concat(' ', @ind1, ' ')) and not(contains(@ind1, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-a879c8f24d0e"
        test="not($tag = '030') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or contains(' .,', substring(., 7, 1)) and string-length(.) &gt;= 7))])"><value-of select="$tag"/> $a (CODEN) takes: six capital letters or digits. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or contains(' .,', substring(., 7, 1)) and string-length(.) &gt;= 7))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-deff2cbb5cd0"
        test="not($tag = '031' and marc:subfield[@code = 'p']) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $p is present, $2 is required.</assert>
    </rule>
    <rule context="marc:datafield[@tag = '033']">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';033=abcp012368;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('033=  033=0 033=1 033=2', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('033=  033=0 033=1 033=2', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-1102c9e0e225"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';033=36;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';033=36;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2aae68c671cb"
        test="not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and contains('123456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1)) or contains('01-', substring(., 5, 1)) and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and contains('123456789', substring(., 8, 1)) or contains('12', substring(., 7, 1)) and contains('0123456789', substring(., 8, 1)) or substring(., 7, 1) = '3' and contains('01', substring(., 8, 1)) or contains('0123-', substring(., 7, 1)) and substring(., 8, 1) = '-') and (string-length(.) = 8 or (contains('01', substring(., 9, 1)) and contains('0123456789', substring(., 10, 1)) or substring(., 9, 1) = '2' and contains('0123', substring(., 10, 1))) and contains('012345', substring(., 11, 1)) and contains('0123456789', substring(., 12, 1)) and (string-length(.) = 12 or string-length(.) = 17 and contains('+-', substring(., 13, 1)) and contains('01', substring(., 14, 1)) and contains('0123456789', substring(., 15, 1)) and contains('012345', substring(., 16, 1)) and contains('0123456789', substring(., 17, 1)))))])"><value-of select="$tag"/> $a (Formatted date/time) takes: yyyymmdd, with a hyphen for each unknown digit, then any time, hhmm, and its offset, +hhmm or -hhmm. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and contains('123456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1)) or contains('01-', substring(., 5, 1)) and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and contains('123456789', substring(., 8, 1)) or contains('12', substring(., 7, 1)) and contains('0123456789', substring(., 8, 1)) or substring(., 7, 1) = '3' and contains('01', substring(., 8, 1)) or contains('0123-', substring(., 7, 1)) and substring(., 8, 1) = '-') and (string-length(.) = 8 or (contains('01', substring(., 9, 1)) and contains('0123456789', substring(., 10, 1)) or substring(., 9, 1) = '2' and contains('0123', substring(., 10, 1))) and contains('012345', substring(., 11, 1)) and contains('0123456789', substring(., 12, 1)) and (string-length(.) = 12 or string-length(.) = 17 and contains('+-', substring(., 13, 1)) and contains('01', substring(., 14, 1)) and contains('0123456789', substring(., 15, 1)) and contains('012345', substring(., 16, 1)) and contains('0123456789', substring(., 17, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-e8553fb7564d"
        test="not(@ind1 = ' ') or not(marc:subfield[@code = 'a'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $a is not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-cca0816fcb57"
        test="not(@ind1 = '0') or count(marc:subfield[@code = 'a']) = 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $a occurs exactly once.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-e0419102d249"
        test="not(@ind1 = '1' or @ind1 = '2') or count(marc:subfield[@code = 'a']) &gt;= 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 1 or 2, $a occurs at least 2 times.</assert>
    </rule>
    <rule context="marc:datafield[contains('034 035 036 037 038 040 041 042', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';034=abcdefghjkmnprstxyz012368;035=az68;036=ab68;037=abcfgn3568;038=a68;040=abcde68;041=abcdefghijkmnpqrt23678;042=a;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('034=0 034=1 034=3 034=2 035=  036=  037=  037=2 037=3 038=  040=  041=  041=0 041=1 042= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('034=  034=0 034=1 035=  036=  037=  038=  040=  041=  041=7 042= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-e8324bd5f772"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';034=adefgjkmnprxyz236;035=a6;036=ab6;037=ab36;038=a6;040=abc6;041=236;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';034=adefgjkmnprxyz236;035=a6;036=ab6;037=ab36;038=a6;040=abc6;041=236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(contains('034 035 036 037 038 040 041', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('034 035 036 037 038 040 041', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-338091463586"
        test="not($tag = '034') or not(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])"><value-of select="$tag"/> $a (Category of scale) takes: a, b or z. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])[1]"/>&quot;.</assert>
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
      <assert role="error" flag="missingSubfield" diagnostics="fr-34ac648d0101"
        test="not($tag = '037' and marc:subfield[@code = 'a']) or marc:subfield[@code = 'b']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $a is present, $b is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not($tag = '041' and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '041' and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('043 044 045 046 047 048 050 051 052', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';043=abc01268;044=abc268;045=abc68;046=abcdejklmnopxz2368;047=a28;048=ab28;050=abd01368;051=abc8;052=abcd01268;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('043=  044=  045=  045=0 045=1 045=2 046=  046=1 046=2 046=3 047=  048=  048=0 048=1 048=2 050=  050=0 050=1 051=  052=  052=1 052=7 052=0', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('043=  044=  045=  046=  047=  047=7 048=  048=7 050=0 050=4 050=  050=1 050=2 050=3 051=  051=0 051=1 051=2 051=3 052= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-d587fbefe10d"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';043=6;044=6;045=6;046=abcdejklmnop236;047=2;048=2;050=b36;051=abc;052=a26;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';043=6;044=6;045=6;046=abcdejklmnop236;047=2;048=2;050=b36;051=abc;052=a26;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('043 044 045 046 050 052', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not($tag = '052' and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains('047 048', $tag) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains('047 048', $tag) and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-937ec677c2e6"
        test="not(contains('043 044', $tag) and not(marc:subfield[@code = 'b'])) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When there is no $b, $2 is not allowed.</assert>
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
      <assert role="error" flag="undefinedCode" diagnostics="fr-aec9ad75563d"
        test="not($tag = '046') or not(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])"><value-of select="$tag"/> $a (Type of date code) takes: i, k, m, n, p, q, r, s, t or x. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ad0ea7bdbb40"
        test="not($tag = '047' and @ind2 = ' ' and not(marc:subfield[@code = '2'])) or not(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])">When the second indicator is # and there is no $2, <value-of select="$tag"/> $a (Form of musical composition code) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '052' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';055=ab01268;060=ab0168;061=abc8;066=abc;070=ab0168;071=abc8;072=ax268;074=az8;080=abx01268;082=abmq012678;083=acmqyz012678;084=abq012678;085=abcfrstuvwyz0168;086=az01268;088=az68;100=abcdefgjklnpqtu0124678;110=abcdefgklnptu0124678;111=abcdefgjklnpqtu0124678;130=adfghklmnoprst012678;210=ab2678;211=a6;212=a6;214=a6;222=ab68;240=adfghklmnoprs012678;241=ah;242=abcdehnpy68;243=adfghklmnoprs68;245=abcdefghknpsz678;246=abcdefghinp5678;247=abcdefghnpx678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('055=  055=0 055=1 060=  060=0 060=1 061=  066=  070=  070=0 070=1 071=  072=  074=  080=  080=0 080=1 082=0 082=1 082=7 082=  082=2 083=0 083=1 083=7 084=  085=  086=  086=0 086=1 088=  100=0 100=1 100=3 100=2 110=0 110=1 110=2 111=0 111=1 111=2 130=0 130=1 130=2 130=3 130=4 130=5 130=6 130=7 130=8 130=9 130=  210=0 210=1 210=  211=0 211=1 212=0 212=1 214=0 214=1 222=  222=0 222=1 222=2 222=3 240=0 240=1 240=2 240=3 241=0 241=1 242=0 242=1 243=0 243=1 243=2 243=3 245=0 245=1 246=0 246=1 246=2 246=3 247=0 247=1', concat($tag, '=', @ind1)) or $tag = '087' or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('055=0 055=1 055=2 055=3 055=4 055=5 055=6 055=7 055=8 055=9 060=0 060=4 060=  060=1 060=2 060=3 061=  061=0 061=1 061=2 061=3 066=  070=  070=0 070=1 070=2 070=3 071=  071=0 071=1 071=2 071=3 072=0 072=7 072=  074=  080=  082=  082=0 082=4 083=  084=  085=  086=  086=0 086=1 086=2 086=3 086=4 086=5 088=  100=  100=0 100=1 110=  110=0 110=1 111=  111=0 111=1 130=  130=0 130=1 210=  210=0 211=0 211=1 211=2 211=3 211=4 211=5 211=6 211=7 211=8 211=9 212=  214=0 214=1 214=2 214=3 214=4 214=5 214=6 214=7 214=8 214=9 222=0 222=1 222=2 222=3 222=4 222=5 222=6 222=7 222=8 222=9 240=0 240=1 240=2 240=3 240=4 240=5 240=6 240=7 240=8 240=9 241=0 241=1 241=2 241=3 241=4 241=5 241=6 241=7 241=8 241=9 242=0 242=1 242=2 242=3 242=4 242=5 242=6 242=7 242=8 242=9 243=0 243=1 243=2 243=3 243=4 243=5 243=6 243=7 243=8 243=9 245=0 245=1 245=2 245=3 245=4 245=5 245=6 245=7 245=8 245=9 246=  246=0 246=1 246=2 246=3 246=4 246=5 246=6 246=7 246=8 247=0 247=1', concat($tag, '=', @ind2)) or $tag = '087' or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-fc765a50362d"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';055=ab26;060=b6;061=bc;066=ab;070=b6;071=b;072=a26;074=a;080=ab26;082=bmq26;083=mq26;084=bq26;085=6;086=a26;088=a6;100=abdflqtu26;110=afltu26;111=aflqtu26;130=afhlort26;210=ab6;211=a6;212=a6;214=a6;222=ab6;240=afhlor26;241=ah;242=abchy6;243=afhlor6;245=abcfghsz6;246=abfhi56;247=abfhx6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';055=ab26;060=b6;061=bc;066=ab;070=b6;071=b;072=a26;074=a;080=ab26;082=bmq26;083=mq26;084=bq26;085=6;086=a26;088=a6;100=abdflqtu26;110=afltu26;111=aflqtu26;130=afhlort26;210=ab6;211=a6;212=a6;214=a6;222=ab6;240=afhlor26;241=ah;242=abchy6;243=afhlor6;245=abcfghsz6;246=abfhi56;247=abfhx6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('055 060 061 070 071 072 074 080 082 083 084 085 086 088 100 110 111 130 210 222 240 242 243 245 246 247', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('055 060 070 072 080 082 083 084 085 086 088 100 110 111 130 210 211 212 214 222 240 242 243 245 246 247', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains('082 083', $tag) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not($tag = '072' and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-7bde770b6a96"
        test="not($tag = '055' and contains(' 0 1 2 3 4 5 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 6, 7, 8 or 9, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '072' and (@ind2 = '0' or @ind2 = ' ')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-e535ffe33a86"
        test="not($tag = '085' and marc:subfield[@code = 'r']) or marc:subfield[contains('st', @code)]"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $r is present, $s and $t together occur at least once.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-ac3cd83d7b64"
        test="not($tag = '086' and @ind1 = ' ') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-8ace7714871e"
        test="not($tag = '086' and (@ind1 = '0' or @ind1 = '1')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not #, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '100' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-4758f85e9bc8"
        test="not($tag = '246' and contains(' 0 1 2 3 4 5 6 7 8 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = 'i'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not #, $i is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-a3c3e47998a0"
        test="not($tag = '246' and (@ind2 = '0' or @ind2 = '1')) or not(marc:subfield[@code = 'f'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 0 or 1, $f is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';250=ab3678;251=a012368;254=a68;255=abcdefg678;256=a678;257=a01268;258=ab68;260=abcdefgkl368;261=abdef68;262=abckl68;263=a68;264=abc3678;265=a6;270=abcdefghijklmnpqrz468;300=abcdefgkmn3678;301=abcdef;302=a;303=a;304=a;305=abcdefmn6;306=a68;307=ab68;308=abcdef6;310=ab01268;315=ab6;321=ab01268;334=ab01268;335=ab0123678;336=ab0123678;337=ab012368;338=ab012368;340=abcdefghijklmnopq012368;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('250=  251=  254=  255=  256=  257=  258=  260=  260=2 260=3 260=0 260=1 261=  262=  263=  264=  264=2 264=3 265=  270=  270=1 270=2 300=  301=  302=  303=  304=  305=  306=  307=  307=8 308=  310=  315=  321=  334=  335=  336=  337=  338=  340= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('250=  251=  254=  255=  256=  257=  258=  260=  260=0 260=1 261=  262=  263=  264=0 264=1 264=2 264=3 264=4 265=  270=  270=0 270=7 300=  301=  302=  303=  304=  305=  306=  307=  308=  310=  315=  321=  334=  335=  336=  337=  338=  340= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-f8ab023d7ea5"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';250=ab36;251=236;254=a6;255=abcdefg6;256=a6;257=26;258=ab6;260=d36;261=6;262=abckl6;263=a6;264=36;265=6;270=bcdefghi6;300=be36;301=abcdef;302=a;303=a;304=a;305=abcdefmn6;306=6;307=ab6;308=abcdef6;310=ab026;315=6;321=ab026;334=ab26;335=ab236;336=236;337=236;338=236;340=236;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';250=ab36;251=236;254=a6;255=abcdefg6;256=a6;257=26;258=ab6;260=d36;261=6;262=abckl6;263=a6;264=36;265=6;270=bcdefghi6;300=be36;301=abcdef;302=a;303=a;304=a;305=abcdefmn6;306=6;307=ab6;308=abcdef6;310=ab026;315=6;321=ab026;334=ab26;335=ab236;336=236;337=236;338=236;340=236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('250 251 254 255 256 257 258 260 261 262 263 264 270 300 306 307 310 321 334 335 336 337 338 340', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 305 306 307 308 310 315 321 334 335 336 337 338 340', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c31474dde903"
        test="not($tag = '263') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and contains('123456789', substring(substring(., string-length(.) - 1), 2, 1)) or substring(substring(., string-length(.) - 1), 1, 1) = '1' and contains('012', substring(substring(., string-length(.) - 1), 2, 1)) or substring(., string-length(.) - 1) = '--'))])"><value-of select="$tag"/> $a (Projected publication date) takes: a date, yyyymm or the older yymm, with a hyphen for each unknown digit. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and contains('123456789', substring(substring(., string-length(.) - 1), 2, 1)) or substring(substring(., string-length(.) - 1), 1, 1) = '1' and contains('012', substring(substring(., string-length(.) - 1), 2, 1)) or substring(., string-length(.) - 1) = '--'))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-95cdfd763742"
        test="not($tag = '270' and @ind2 = '7') or marc:subfield[@code = 'i']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $i is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-af03a0083ec2"
        test="not($tag = '306') or not(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $a (Playing time) takes: a duration, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';341=abcde012368;342=abcdefghijklmnopqrstuvw268;343=abcdefghi68;344=abcdefghij012368;345=abcd012368;346=ab012368;347=abcdef012368;348=abcd0123678;350=ab6;351=abc368;352=abcdefgiq68;353=ab012368;355=abcdefghj68;357=abcg68;361=afklosuxyz0135678;362=az68;363=abcdefghijklmuvxz68;365=abcdefghijkm268;366=abcdefgjkm268;370=cfgistuv01234678;377=al0123678;380=a0123678;381=aiuv01234678;382=abdenprstv0123678;383=abcde23678;384=a013678;385=abmn0123678;386=abimn01234678;387=abcdefghijklm0123678;388=a0123678;400=abcdefgklnpqtuvx468;410=abcdefgklnptuvx468;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('341=  341=0 341=1 342=0 342=1 343=  344=  345=  346=  347=  348=  350=  351=  352=  353=  355=0 355=1 355=2 355=3 355=4 355=5 355=8 357=  361=  361=0 361=1 362=0 362=1 363=  363=0 363=1 365=  366=  370=  377=  380=  381=  382=  382=0 382=1 382=2 382=3 383=  383=0 383=1 384=  384=0 384=1 384=2 385=  386=  387=  388=  388=1 388=2 400=0 400=1 400=2 400=3 410=0 410=1 410=2', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('341=  342=0 342=1 342=2 342=3 342=4 342=5 342=6 342=7 342=8 343=  344=  345=  346=  347=  348=  350=  351=  352=  353=  355=  357=  361=  362=  363=  363=0 363=1 365=  366=  370=  377=  377=7 380=  381=  382=  382=0 382=1 383=  384=  385=  386=  387=  388=  400=0 400=1 410=0 410=1', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-dc1779c063dc"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';341=a236;342=abcdghijklmnopqrstuvw26;343=abcdefghi6;344=236;345=236;346=236;347=236;348=236;350=6;351=c36;352=adefgiq6;353=236;355=adefgh6;357=a6;361=aklsy356;362=az6;363=abcdefghijklmuv68;365=abcdefghijkm26;366=abcdefgjkm26;370=st236;377=236;380=236;381=236;382=rst236;383=de236;384=a36;385=mn236;386=mn236;387=236;388=236;400=abdfglqtuvx6;410=acfgltuvx6;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';341=a236;342=abcdghijklmnopqrstuvw26;343=abcdefghi6;344=236;345=236;346=236;347=236;348=236;350=6;351=c36;352=adefgiq6;353=236;355=adefgh6;357=a6;361=aklsy356;362=az6;363=abcdefghijklmuv68;365=abcdefghijkm26;366=abcdefgjkm26;370=st236;377=236;380=236;381=236;382=rst236;383=de236;384=a36;385=mn236;386=mn236;387=236;388=236;400=abdfglqtuvx6;410=acfgltuvx6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('341 342 343 344 345 346 347 348 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains('342 377', $tag) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '377' and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '342' and contains(' 0 1 2 3 4 5 6 8 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-ef7380c99a48"
        test="not($tag = '362' and @ind1 = '0') or not(marc:subfield[@code = 'z'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 1, $z is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-74f05c9d5d7e"
        test="not($tag = '365') or not(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $f (Price effective from) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-b0dbe78f96e6"
        test="not($tag = '365') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Price effective until) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-a408d0e7102c"
        test="not($tag = '366') or not(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $b (Detailed date of publication) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2ac8a482fcbb"
        test="not($tag = '366') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Expected next availability date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d7a58b1fce9a"
        test="not($tag = '366') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Date made out of print) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';411=abcdefgklnpqtuvx468;440=ahnpvwx068;490=alvxyz3678;500=alxz35678;501=a5678;502=abcdgo678;503=a6;504=ab68;505=agrtu678;506=abcdefgqu0123568;507=ab68;508=a3678;510=abcux3678;511=a368;512=a6;513=ab68;514=abcdefghijkmuz68;515=az678;516=a68;517=abc;518=adop0123678;520=abcuz23678;521=ab368;522=a68;523=ab6;524=a2368;525=az68;526=abcdixz568;527=a6;530=abcduz368;532=a368;533=abcdefmny35678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('411=0 411=1 411=2 440=  490=0 490=1 500=  501=  502=  503=  504=  505=0 505=1 505=2 505=8 506=  506=0 506=1 507=  508=  510=0 510=1 510=2 510=3 510=4 511=0 511=1 511=  511=2 511=3 512=  513=  514=  515=  516=  516=8 517=  517=0 517=1 518=  520=  520=0 520=1 520=2 520=3 520=4 520=8 521=  521=0 521=1 521=2 521=3 521=4 521=8 522=  522=8 523=  524=  524=8 525=  526=0 526=8 527=  530=  532=0 532=1 532=2 532=8 533= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('411=0 411=1 440=0 440=1 440=2 440=3 440=4 440=5 440=6 440=7 440=8 440=9 490=  500=  501=  502=  503=  504=  505=  505=0 506=  507=  508=  510=  511=  512=  513=  514=  515=  516=  517=  518=  520=  521=  522=  523=  524=  525=  526=  527=  530=  532=  533= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-9b9b327f5891"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';411=acdfglqtuvx6;440=avx6;490=l36;500=a356;501=a56;502=abcd6;503=a6;504=ab6;505=a6;506=aq2356;507=ab6;508=a36;510=abcx36;511=a36;512=a6;513=ab6;514=adefim6;515=az6;516=a6;517=a;518=a36;520=abcz236;521=b36;522=a6;523=ab6;524=a236;525=az6;526=abcdi56;527=a6;530=abcdz36;532=a36;533=ade3567;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';411=acdfglqtuvx6;440=avx6;490=l36;500=a356;501=a56;502=abcd6;503=a6;504=ab6;505=a6;506=aq2356;507=ab6;508=a36;510=abcx36;511=a36;512=a6;513=ab6;514=adefim6;515=az6;516=a6;517=a;518=a36;520=abcz236;521=b36;522=a6;523=ab6;524=a236;525=az6;526=abcdi56;527=a6;530=abcdz36;532=a36;533=ade3567;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('411 440 490 500 501 502 504 505 506 507 508 510 511 513 514 515 516 518 520 521 522 524 525 526 530 532 533', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 518 520 521 522 523 524 525 526 527 530 532 533', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-ff70771e0ecc"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(string-length(.) = 15)])"><value-of select="$tag"/> $7 (Fixed-length data elements of reproduction) takes: 15 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) = 15)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b22fa0fb1a0f"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/00 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-18904b1db13e"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/01-04 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])[1], 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f1d0fe1b8a56"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/05-08 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])[1], 6, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-92af15b05f69"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/12 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, n, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])[1], 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-142d94073f73"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/13 (Regularity) takes: #, n, r, u, x or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])[1], 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b7759061459"
        test="not($tag = '533') or not(marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/14 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])[1], 15, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';534=abcefklmnoptxz368;535=abcdg368;536=abcdefgh68;537=a6;538=aiu3568;540=abcdfgqu0123568;541=abcdefhno3568;542=abcdefghijklmnopqrsu368;543=a6;544=abcden368;545=abu68;546=abz3678;547=az68;550=az678;552=abcdefghijklmnopuz68;555=abcdu3678;556=az68;561=abu3568;562=abcde3568;563=au3568;565=abcde368;567=ab01268;570=az6;580=az568;581=az368;582=a6;583=abcdefhijklnouxz235678;584=ab3568;585=a3568;586=a368;588=a568;600=abcdefghjklmnopqrstuvxyz01234678;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('534=  534=0 534=1 535=1 535=2 535=0 535=3 536=  537=  537=8 538=  540=  541=  541=0 541=1 542=  542=0 542=1 543=  544=  544=0 544=1 545=  545=0 545=1 546=  547=  550=  550=0 550=1 552=  555=  555=0 555=8 556=  556=8 561=  561=0 561=1 562=  563=  565=  565=0 565=8 567=  567=8 570=  580=  581=  581=8 582=  582=8 583=  583=0 583=1 584=  585=  586=  586=8 588=  588=0 588=1 600=0 600=1 600=3 600=2', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('534=  535=  536=  537=  538=  540=  541=  542=  543=  544=  545=  546=  547=  550=  552=  555=  556=  561=  562=  563=  565=  567=  570=  580=  581=  582=  583=  584=  585=  586=  588=  600=0 600=1 600=2 600=3 600=4 600=5 600=6 600=7', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-881051519e4f"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';534=abcelmpt36;535=ag36;536=a6;537=a6;538=ai36;540=abcdq2356;541=abcdefh356;542=abcgijlmoqrs36;543=a6;544=36;545=ab6;546=az36;547=az6;550=az6;552=abcdghijklmn6;555=acd36;556=a6;561=ab356;562=356;563=a356;565=a36;567=a26;570=az6;580=az56;581=a36;582=a6;583=a2356;584=356;585=a356;586=a36;588=a56;600=abdfhloqrtu236;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';534=abcelmpt36;535=ag36;536=a6;537=a6;538=ai36;540=abcdq2356;541=abcdefh356;542=abcgijlmoqrs36;543=a6;544=36;545=ab6;546=az36;547=az6;550=az6;552=abcdghijklmn6;555=acd36;556=a6;561=ab356;562=356;563=a356;565=a36;567=a26;570=az6;580=az56;581=a36;582=a6;583=a2356;584=356;585=a356;586=a36;588=a56;600=abdfhloqrtu236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('534 535 536 538 540 541 542 544 545 546 547 550 552 555 556 561 562 563 565 567 580 581 583 584 585 586 588 600', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not($tag = '600' and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '600' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '600' and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';610=abcdefghklmnoprstuvxyz01234678;611=abcdefghjklnpqstuvxyz01234678;630=adefghklmnoprstvxyz01234678;647=acdegvxyz0123468;648=aevxyz01234678;650=abcdegvxyz01234678;651=abegvxyz01234678;652=axyz;653=a015678;654=abcevyz0123468;655=abcvxyz01235678;656=akvxyz012368;657=avxyz012368;658=abcd01268;662=abcdefgh012468;688=aeg0123468;700=abcdefghijklmnopqrstux012345678;705=abcdefghklmnoprst;710=abcdefghiklmnoprstux012345678;711=abcdefghijklnpqstux012345678;715=abefghklmnoprstu;720=ae0145678;730=adfghiklmnoprstx012345678;740=ahnp568;751=aeg01234678;752=abcdefgh012468;753=abc01268;754=acdxz01268;755=axyz2368;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('610=0 610=1 610=2 611=0 611=1 611=2 630=0 630=1 630=2 630=3 630=4 630=5 630=6 630=7 630=8 630=9 630=  647=  648=  648=0 648=1 650=  650=0 650=1 650=2 651=  652=  653=  653=0 653=1 653=2 654=  654=0 654=1 654=2 655=  655=0 656=  657=  658=  662=  688=  700=0 700=1 700=3 700=2 705=0 705=1 705=2 705=3 710=0 710=1 710=2 711=0 711=1 711=2 715=0 715=1 715=2 720=  720=1 720=2 730=0 730=1 730=2 730=3 730=4 730=5 730=6 730=7 730=8 730=9 730=  740=0 740=1 740=2 740=3 740=4 740=5 740=6 740=7 740=8 740=9 740=  751=  752=  753=  754=  755= ', concat($tag, '=', @ind1)) or contains(' 680 681 683 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('610=0 610=1 610=2 610=3 610=4 610=5 610=6 610=7 611=0 611=1 611=2 611=3 611=4 611=5 611=6 611=7 630=0 630=1 630=2 630=3 630=4 630=5 630=6 630=7 647=0 647=1 647=2 647=3 647=4 647=5 647=6 647=7 648=0 648=1 648=2 648=3 648=4 648=5 648=6 648=7 650=0 650=1 650=2 650=3 650=4 650=5 650=6 650=7 651=0 651=1 651=2 651=3 651=4 651=5 651=6 651=7 652=  653=  653=0 653=1 653=2 653=3 653=4 653=5 653=6 654=  655=0 655=1 655=2 655=3 655=4 655=5 655=6 655=7 656=7 657=7 658=  662=  688=  688=7 700=  700=2 700=0 700=1 700=3 705=0 705=1 705=2 710=  710=2 710=0 710=1 710=3 711=  711=2 711=0 711=1 711=3 715=0 715=1 715=2 720=  730=  730=2 730=0 730=1 730=3 740=  740=2 740=0 740=1 740=3 751=  752=  753=  754=  755= ', concat($tag, '=', @ind2)) or contains(' 680 681 683 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-bbbdf00811f2"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';610=afhlortu236;611=afhlqtu236;630=afhlort236;647=ad236;648=a236;650=abcd236;651=a236;652=a;653=56;654=236;655=a2356;656=ak236;657=a236;658=acd26;662=bd26;688=a236;700=abdfhloqrtux2356;705=abdfhlorst;710=afhlortux2356;711=afhlqtux2356;715=afhlorstu;720=a56;730=afhlortx2356;740=ah56;751=a236;752=bd26;753=abc26;754=26;755=a236;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';610=afhlortu236;611=afhlqtu236;630=afhlort236;647=ad236;648=a236;650=abcd236;651=a236;652=a;653=56;654=236;655=a2356;656=ak236;657=a236;658=acd26;662=bd26;688=a236;700=abdfhloqrtux2356;705=abdfhlorst;710=afhlortux2356;711=afhlqtux2356;715=afhlorstu;720=a56;730=afhlortx2356;740=ah56;751=a236;752=bd26;753=abc26;754=26;755=a236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('610 611 630 647 648 650 651 653 654 655 656 657 658 662 688 700 710 711 720 730 740 751 752 753 754 755', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('610 611 630 647 648 650 651 653 654 655 656 657 658 662 688 700 710 711 720 730 740 751 752 753 754 755', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains('610 611 630 647 648 650 651 655 656 657 688', $tag) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '688' and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '700' and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains('610 611 630 647 648 650 651 655', $tag) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';758=ai01234568;760=abcdghilmnoqstwxy4678;762=abcdghilmnoqstwxy4678;765=abcdghiklmnoqrstuwxyz4678;767=abcdghiklmnoqrstuwxyz4678;770=abcdghiklmnoqrstuwxyz4678;772=abcdghiklmnoqrstuwxyz4678;773=abdghiklmnopqrstuwxyz345678;774=abcdghiklmnorstuwxyz45678;775=abcdefghiklmnoqrstuwxyz4678;776=abcdghiklmnoqrstuwxyz4678;777=abcdghiklmnoqrstuwxyz4678;780=abcdghiklmnoqrstuwxyz4678;785=abcdghiklmnoqrstuwxyz4678;786=abcdghijklmnoprstuvwxyz4678;787=abcdghiklmnorstuwxyz45678;788=abdeilnstwx4568;800=abcdefghjklmnopqrstuvwxy012345678;810=abcdefghklmnoprstuvwxy012345678;811=acdefghjklnpqstuvwxy012345678;830=adfghklmnoprstvwxy01235678;840=ahv;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('758=  760=0 760=1 762=0 762=1 765=0 765=1 767=0 767=1 770=0 770=1 772=0 772=1 773=0 773=1 774=0 774=1 775=0 775=1 776=0 776=1 777=0 777=1 780=0 780=1 785=0 785=1 786=0 786=1 787=0 787=1 788=0 788=1 800=0 800=1 800=3 810=0 810=1 810=2 811=0 811=1 811=2 830=  840= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('758=  760=  760=8 762=  762=8 765=  765=8 767=  767=8 770=  770=8 772=  772=0 772=8 772=1 773=  773=8 774=  774=8 774=0 775=  775=8 775=0 775=1 775=2 776=  776=8 777=  777=8 777=0 777=1 777=2 780=0 780=1 780=2 780=3 780=4 780=5 780=6 780=7 785=0 785=1 785=2 785=3 785=4 785=5 785=6 785=7 785=8 786=  786=8 787=  787=8 788=  788=8 800=  810=  811=  830=0 830=1 830=2 830=3 830=4 830=5 830=6 830=7 830=8 830=9 840=0 840=1 840=2 840=3 840=4 840=5 840=6 840=7 840=8 840=9', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-9822d94a95d7"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';758=a2356;760=abcdhmqstxy67;762=abcdhmqstxy67;765=abcdhmqstuxy67;767=abcdhmqstuxy67;770=abcdhmqstuxy67;772=abcdhmqstuxy67;773=abdhmpqstuxy3567;774=abcdhmstuxy567;775=abcdefhmqstuxy67;776=abcdhmqstuxy67;777=abcdhmqstuxy67;780=abcdhmqstuxy67;785=abcdhmqstuxy67;786=abcdhjmpstuvxy67;787=abcdhmstuxy567;788=abdestx56;800=abdfhloqrtuvx2367;810=afhlortuvx2367;811=afhlqtuvx2367;830=afhlortvx2367;840=ahv;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';758=a2356;760=abcdhmqstxy67;762=abcdhmqstxy67;765=abcdhmqstuxy67;767=abcdhmqstuxy67;770=abcdhmqstuxy67;772=abcdhmqstuxy67;773=abdhmpqstuxy3567;774=abcdhmstuxy567;775=abcdefhmqstuxy67;776=abcdhmqstuxy67;777=abcdhmqstuxy67;780=abcdhmqstuxy67;785=abcdhmqstuxy67;786=abcdhjmpstuvxy67;787=abcdhmstuxy567;788=abdestx56;800=abdfhloqrtuvx2367;810=afhlortuvx2367;811=afhlqtuvx2367;830=afhlortvx2367;840=ahv;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(marc:subfield[@code = '8'] and contains('758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'] and contains('758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-bcb58b246148"
        test="not(marc:subfield[@code = '7'] and contains('760 762 765 767 770 772 773 774 775 776 777 780 785 786 787', $tag)) or not(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])"><value-of select="$tag"/> $7 (Control subfield) takes: 1 to 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0dbdb98b1630"
        test="not(marc:subfield[@code = '7'] and contains('760 762 765 767 770 772 773 774 775 776 777 780 785 786 787', $tag)) or not(marc:subfield[@code = '7'][not(contains('cmnpu|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/00 (Type of main entry heading) takes: c, m, n, p, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('cmnpu|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0ded93298cd6"
        test="not(marc:subfield[@code = '7'] and contains('760 762 765 767 770 772 773 774 775 776 777 780 785 786 787', $tag)) or not(marc:subfield[@code = '7'][not(contains('0123n|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/01 (Form of name) takes: 0, 1, 2, 3, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('0123n|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b178cd73944"
        test="not(marc:subfield[@code = '7'] and contains('760 762 765 767 770 772 773 774 775 776 777 780 785 786 787', $tag)) or not(marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|b', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/02 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|b', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cd304e7583aa"
        test="not(marc:subfield[@code = '7'] and contains('760 762 765 767 770 772 773 774 775 776 777 780 785 786 787', $tag)) or not(marc:subfield[@code = '7'][not(contains('abcdims|p', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/03 (Bibliographic level) takes: a, b, c, d, i, m, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('abcdims|p', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-be74a0678d10"
        test="not(contains('800 810 811 830', $tag)) or not(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])"><value-of select="$tag"/> $7 (Control subfield) takes: 1 or 2 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b2e5c1c2ff1d"
        test="not(contains('800 810 811 830', $tag)) or not(marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $7/00 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6eb2b30aa5ad"
        test="not(contains('800 810 811 830', $tag)) or not(marc:subfield[@code = '7'][not(contains('abcdims|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $7/01 (Bibliographic level) takes: a, b, c, d, i, m, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('abcdims|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '800' and (@ind1 = '1' or @ind1 = '3')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
    </rule>
    <rule context="marc:datafield[contains('841 842 843 844 845 850 851', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';841=abe;842=a68;843=abcdefmn35678;844=a68;845=abcdfgqu0123568;850=abde8;851=abcdefg36;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('841=  842=  843=  844=  845=  850=  851= ', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('841=  842=  843=  844=  845=  850=  851= ', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-db5d404c4aef"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';841=abe;842=a6;843=ade3567;844=a6;845=abcdq2356;850=bde;851=abcdefg36;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';841=abe;842=a6;843=ade3567;844=a6;845=abcdq2356;850=bde;851=abcdefg36;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(contains('842 843 844 845 850', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('842 843 844 845 851', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-ff70771e0ecc"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(string-length(.) = 15)])"><value-of select="$tag"/> $7 (Fixed-length data elements of reproduction) takes: 15 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) = 15)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b22fa0fb1a0f"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/00 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-18904b1db13e"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/01-04 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])[1], 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f1d0fe1b8a56"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/05-08 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])[1], 6, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-92af15b05f69"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/12 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, n, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])[1], 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-142d94073f73"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/13 (Regularity) takes: #, n, r, u, x or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])[1], 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b7759061459"
        test="not($tag = '843') or not(marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/14 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])[1], 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-9d6ab8a0efe0"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(string-length(.) = 4)])"><value-of select="$tag"/> $a (Type of record) takes: 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9274596c86fd"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(contains('uvxy', substring(., 1, 1)) or not(string-length(.) = 4))])"><value-of select="$tag"/> $a/00 (Type of record) takes: u, v, x or y. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(contains('uvxy', substring(., 1, 1)) or not(string-length(.) = 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1b85c9017f1a"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(translate(substring(., 2, 2), ' ', '') = '' or not(string-length(.) = 4))])"><value-of select="$tag"/> $a/01-02 (Undefined character positions) takes: #. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(translate(substring(., 2, 2), ' ', '') = '' or not(string-length(.) = 4))])[1], 2, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-372f4a23a470"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(contains(' a', substring(., 4, 1)) or not(string-length(.) = 4))])"><value-of select="$tag"/> $a/03 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(contains(' a', substring(., 4, 1)) or not(string-length(.) = 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-0e4cedbcba7d"
        test="not($tag = '841') or not(marc:subfield[@code = 'b'][not(string-length(.) = 32)])"><value-of select="$tag"/> $b (Fixed-length data elements) takes: 32 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 32)])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-02ca9f1ad102"
        test="not($tag = '841') or not(marc:subfield[@code = 'e'][not(string-length(.) = 1)])"><value-of select="$tag"/> $e (Encoding level) takes: 1 character. Found: &quot;<value-of select="(marc:subfield[@code = 'e'][not(string-length(.) = 1)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-acb2473998e3"
        test="not($tag = '841') or not(marc:subfield[@code = 'e'][not(contains('12345muz', substring(., 1, 1)) or not(string-length(.) = 1))])"><value-of select="$tag"/> $e/00 (Encoding level) takes: 1, 2, 3, 4, 5, m, u or z. Found: &quot;<value-of select="substring((marc:subfield[@code = 'e'][not(contains('12345muz', substring(., 1, 1)) or not(string-length(.) = 1))])[1], 1, 1)"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('852 853 854 855 856 857 863 864 865', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';852=abcdefghijklmnpqstuxz2368;853=abcdefghijklmnoptuvwxyz2368;854=abcdefghijklmnoptuvwxyz2368;855=abcdefghijklmnoptuvwxyz2368;856=abcdefghijklmnopqrstuvwxyz23678;857=bcdefghlmnqrstuxyz235678;863=abcdefghijklmnopqstwxz68;864=abcdefghijklmnopqstwxz68;865=abcdefghijklmnopqstvwxz68;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('852=  852=0 852=1 852=2 852=3 852=4 852=5 852=6 852=7 852=8 853=0 853=1 853=2 853=3 854=0 854=1 854=2 854=3 855=  856=  856=0 856=1 856=2 856=3 856=4 856=7 857=  857=1 857=4 857=7 863=  863=3 863=4 863=5 864=  864=3 864=4 864=5 865=  865=4 865=5', concat($tag, '=', @ind1)) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('852=  852=0 852=1 852=2 853=0 853=1 853=2 853=3 854=0 854=1 854=2 854=3 855=  856=  856=0 856=1 856=2 856=3 856=4 856=8 857=  857=0 857=1 857=2 857=3 857=4 857=8 863=  863=0 863=1 863=2 863=3 863=4 864=  864=0 864=1 864=2 864=3 864=4 865=  865=1 865=3', concat($tag, '=', @ind2)) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-68df84a1c13f"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';852=ahjlnpqt2368;853=abcdefghijklmnptwx368;854=abcdefghijklmnptwx368;855=abcdefghijklmnptwx368;856=jkop2367;857=bcdf23567;863=abcdefghijklmnpqtw68;864=abcdefghijklmnpqtw68;865=abcdefghijklmnpqtw68;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';852=ahjlnpqt2368;853=abcdefghijklmnptwx368;854=abcdefghijklmnptwx368;855=abcdefghijklmnptwx368;856=jkop2367;857=bcdf23567;863=abcdefghijklmnpqtw68;864=abcdefghijklmnpqtw68;865=abcdefghijklmnpqtw68;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(contains('856 857', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains('852 856 857', $tag) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-21959ea0084a"
        test="not($tag = '852') or not(marc:subfield[@code = 'f'][not(contains('lp', substring(., 1, 1)) and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and contains('eimswy', substring(., string-length(.) - 0)))])"><value-of select="$tag"/> $f (Coded location qualifier) takes: l or p, any number of units, then e, i, m, s, w or y, such as l2y. Found: &quot;<value-of select="(marc:subfield[@code = 'f'][not(contains('lp', substring(., 1, 1)) and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and contains('eimswy', substring(., string-length(.) - 0)))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-f004a332b2ad"
        test="not($tag = '852') or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])"><value-of select="$tag"/> $8 (Sequence number) takes: a number, such as 1 or 1.5. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '852' and contains('¡ ¡0¡1¡2¡3¡4¡5¡6¡8¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2aa92505a00b"
        test="not(contains('853 854 855', $tag)) or not(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $u (Bibliographic units per next higher level) takes: und, var or a number of parts. Found: &quot;<value-of select="(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0cb375c29f84"
        test="not(contains('853 854 855', $tag)) or not(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])"><value-of select="$tag"/> $v (Numbering continuity) takes: c or r. Found: &quot;<value-of select="(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1a50e8d1c6e5"
        test="not(contains('853 854 855', $tag)) or not(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $w (Frequency) takes: a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, w, x or a number of issues a year. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-9c3e4c0d9136"
        test="not(contains('853 854 855', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, such as 1. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '856' and contains('¡ ¡0¡1¡2¡3¡4¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '857' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '4')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c7ca01a8600c"
        test="not(contains('863 864 865', $tag)) or not(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])"><value-of select="$tag"/> $w (Break indicator) takes: g or n. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-fd0c87226812"
        test="not(contains('863 864 865', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, a period and a sequence number, such as 1.3. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield[contains('866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887', @tag)]">
      <let name="tag" value="string(@tag)"/>
      <let name="codes" value="substring-before(substring-after(';866=axz268;867=axz268;868=axz268;876=abcdehjlprtxz368;877=abcdehjlprtxz368;878=abcdehjlprtxz368;881=abcdefghijklmn368;882=aiw68;883=acdquwx018;884=agkqu;885=abcdwxz0125;886=abcdefghijklmnopqrstuvwxyz0123456789;887=a2;', concat(';', $tag, '=')), ';')"/>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-bdd30a83bdb0"
        test="contains('866=  866=3 866=4 866=5 867=  867=3 867=4 867=5 868=  868=3 868=4 868=5 876=  877=  878=  881=  882=  883=  883=0 883=1 883=2 884=  885=  886=0 886=1 886=2 887= ', concat($tag, '=', @ind1)) or contains(' 870 871 872 873 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind1)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The first indicator takes: <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind1"/>&quot;.</assert>
      <assert role="error" flag="invalidIndicator" diagnostics="fr-7540c7437cbb"
        test="contains('866=0 866=1 866=2 866=7 867=0 867=1 867=2 867=7 868=0 868=1 868=2 868=7 876=  877=  878=  881=  882=  883=  884=  885=  886=  887= ', concat($tag, '=', @ind2)) or contains(' 870 871 872 873 ', concat(' ', $tag, ' ')) or contains($local-indicators, @ind2)"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): The second indicator takes: <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Found: &quot;<value-of select="@ind2"/>&quot;.</assert>
      <assert role="error" flag="undefinedSubfield" diagnostics="fr-71d777129018"
        test="not(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield code is not defined. Found: &quot;<value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="nonrepeatableSubfield" diagnostics="fr-d52b7eb22378"
        test="not(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';866=a26;867=a26;868=a26;876=at368;877=at368;878=at368;881=36;882=6;883=acdqux;884=agkq;885=abcd25;887=a2;', concat(';', $tag, '=')), ';'), @code)))])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): A subfield that is not repeatable is repeated. Found: &quot;<value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';866=a26;867=a26;868=a26;876=at368;877=at368;878=at368;881=36;882=6;883=acdqux;884=agkq;885=abcd25;887=a2;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-7153c2886bbe"
        test="not(contains('881 882 883', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-cf021ad70f4e"
        test="not(contains('866 867 868 876 877 878 881 882', $tag)) or not(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])"><value-of select="$tag"/> $6 (Linkage) takes: 880, a hyphen and an occurrence number, such as 880-01. Found: &quot;<value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains('866 867 868', $tag) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-fd0c87226812"
        test="not(contains('876 877 878', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, a period and a sequence number, such as 1.3. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-6c85967e80bc"
        test="not(contains('866 867 868', $tag)) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, such as 0 or 1. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains('866 867 868', $tag) and (@ind2 = '0' or @ind2 = '1' or @ind2 = '2')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-37e1f06cfc84"
        test="not(contains('876 877 878', $tag)) or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Date acquired) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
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
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-e121d2fd7ede"
        test="not($tag = '886' and @ind1 = '0') or not(marc:subfield[@code = 'a'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $a is not allowed.</assert>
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
      <assert role="error" flag="invalidLinkage" diagnostics="fr-882fc46b4b30"
        test="not(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and contains('0123456789', substring(., 5, 1)) and string-length(.) &gt;= 5 and (contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 1, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 2, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 3, 1))) and not(contains(' LDR 490 ', concat(' ', substring(., 1, 3), ' ')))))])">880 $6 must start with the tag of a data field, a hyphen and a number. Found: &quot;<value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and contains('0123456789', substring(., 5, 1)) and string-length(.) &gt;= 5 and (contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 1, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 2, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 3, 1))) and not(contains(' LDR 490 ', concat(' ', substring(., 1, 3), ' ')))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-0a1089646b2b"
        test="not($number-880 != '' and $number-880 != '00' and substring($link-880, 4, 1) = '-' and contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', $original-880, ' '))) or ../marc:datafield[@tag = $original-880][starts-with(string(marc:subfield[@code = '6'][1]), concat('880', '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number-880]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link-880"/>&quot;.</assert>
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
        test="not(marc:subfield[@code = '8'] and contains(' 010 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 043 044 045 046 047 048 050 051 052 055 060 061 070 071 072 074 080 082 083 084 085 086 088 100 110 111 130 210 222 240 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 270 300 306 307 310 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 504 505 506 507 508 510 511 513 514 515 516 518 520 521 522 524 525 526 530 532 533 534 535 536 538 540 541 542 544 545 546 547 550 552 555 556 561 562 563 565 567 580 581 583 584 585 586 588 600 610 611 630 647 648 650 651 653 654 655 656 657 658 662 688 700 710 711 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 842 843 844 845 850 856 857 881 882 883 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, then any sequence number and link type, such as 1\c or 1.2\x. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-9e3d5ff6d9c4"
        test="not(contains(' 013 017 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-c23acadb8e6b"
        test="not(contains(' 016 024 052 082 083 852 856 857 ', concat(' ', $tag, ' ')) and @ind1 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '016' and @ind1 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-d9b12eeca32e"
        test="not($tag = '017') or marc:subfield[@code = 'b']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): $b is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-8cf12f8e9af0"
        test="not($tag = '017' and @ind2 = ' ') or not(marc:subfield[@code = 'i'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 8, $i is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-65a988370402"
        test="not($tag = '024' and @ind1 = '0') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or contains(' .,', substring(., 13, 1)) and string-length(.) &gt;= 13))])">When the first indicator is 0, <value-of select="$tag"/> $a (Standard number or code) takes: an ISRC of 12 characters, without hyphens. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or contains(' .,', substring(., 13, 1)) and string-length(.) &gt;= 13))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-3308f9faa355"
        test="not($tag = '024' and @ind1 = '1') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' .,', substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])">When the first indicator is 1, <value-of select="$tag"/> $a (Standard number or code) takes: a UPC of 12 digits, or its middle 10, without hyphens or spaces. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' .,', substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-b27f8f7503a4"
        test="not($tag = '024' and @ind1 = '2') or not(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or contains(' .,', substring(., 11, 1)) and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or contains(' .,', substring(., 14, 1)) and string-length(.) &gt;= 14))])">When the first indicator is 2, <value-of select="$tag"/> $a (Standard number or code) takes: an ISMN: M or 9790, then 9 digits, without hyphens. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or contains(' .,', substring(., 11, 1)) and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or contains(' .,', substring(., 14, 1)) and string-length(.) &gt;= 14))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '024' and contains(' 0 1 2 3 4 8 ', concat(' ', @ind1, ' ')) and not(contains(@ind1, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-a879c8f24d0e"
        test="not($tag = '030') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or contains(' .,', substring(., 7, 1)) and string-length(.) &gt;= 7))])"><value-of select="$tag"/> $a (CODEN) takes: six capital letters or digits. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or contains(' .,', substring(., 7, 1)) and string-length(.) &gt;= 7))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-deff2cbb5cd0"
        test="not($tag = '031' and marc:subfield[@code = 'p']) or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $p is present, $2 is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2aae68c671cb"
        test="not($tag = '033') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and contains('123456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1)) or contains('01-', substring(., 5, 1)) and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and contains('123456789', substring(., 8, 1)) or contains('12', substring(., 7, 1)) and contains('0123456789', substring(., 8, 1)) or substring(., 7, 1) = '3' and contains('01', substring(., 8, 1)) or contains('0123-', substring(., 7, 1)) and substring(., 8, 1) = '-') and (string-length(.) = 8 or (contains('01', substring(., 9, 1)) and contains('0123456789', substring(., 10, 1)) or substring(., 9, 1) = '2' and contains('0123', substring(., 10, 1))) and contains('012345', substring(., 11, 1)) and contains('0123456789', substring(., 12, 1)) and (string-length(.) = 12 or string-length(.) = 17 and contains('+-', substring(., 13, 1)) and contains('01', substring(., 14, 1)) and contains('0123456789', substring(., 15, 1)) and contains('012345', substring(., 16, 1)) and contains('0123456789', substring(., 17, 1)))))])"><value-of select="$tag"/> $a (Formatted date/time) takes: yyyymmdd, with a hyphen for each unknown digit, then any time, hhmm, and its offset, +hhmm or -hhmm. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and contains('123456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1)) or contains('01-', substring(., 5, 1)) and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and contains('123456789', substring(., 8, 1)) or contains('12', substring(., 7, 1)) and contains('0123456789', substring(., 8, 1)) or substring(., 7, 1) = '3' and contains('01', substring(., 8, 1)) or contains('0123-', substring(., 7, 1)) and substring(., 8, 1) = '-') and (string-length(.) = 8 or (contains('01', substring(., 9, 1)) and contains('0123456789', substring(., 10, 1)) or substring(., 9, 1) = '2' and contains('0123', substring(., 10, 1))) and contains('012345', substring(., 11, 1)) and contains('0123456789', substring(., 12, 1)) and (string-length(.) = 12 or string-length(.) = 17 and contains('+-', substring(., 13, 1)) and contains('01', substring(., 14, 1)) and contains('0123456789', substring(., 15, 1)) and contains('012345', substring(., 16, 1)) and contains('0123456789', substring(., 17, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-e8553fb7564d"
        test="not($tag = '033' and @ind1 = ' ') or not(marc:subfield[@code = 'a'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $a is not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-cca0816fcb57"
        test="not($tag = '033' and @ind1 = '0') or count(marc:subfield[@code = 'a']) = 1"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $a occurs exactly once.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-e0419102d249"
        test="not($tag = '033' and (@ind1 = '1' or @ind1 = '2')) or count(marc:subfield[@code = 'a']) &gt;= 2"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 1 or 2, $a occurs at least 2 times.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-338091463586"
        test="not($tag = '034') or not(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])"><value-of select="$tag"/> $a (Category of scale) takes: a, b or z. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])[1]"/>&quot;.</assert>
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
      <assert role="error" flag="missingSubfield" diagnostics="fr-34ac648d0101"
        test="not($tag = '037' and marc:subfield[@code = 'a']) or marc:subfield[@code = 'b']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $a is present, $b is required.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-5daf4dc044b1"
        test="not(contains(' 041 047 048 072 342 377 600 610 611 630 647 648 650 651 655 656 657 688 866 867 868 ', concat(' ', $tag, ' ')) and @ind2 = '7') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains(' 041 047 048 377 688 ', concat(' ', $tag, ' ')) and @ind2 = ' ') or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-937ec677c2e6"
        test="not(contains(' 043 044 ', concat(' ', $tag, ' ')) and not(marc:subfield[@code = 'b'])) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When there is no $b, $2 is not allowed.</assert>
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
      <assert role="error" flag="undefinedCode" diagnostics="fr-aec9ad75563d"
        test="not($tag = '046') or not(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])"><value-of select="$tag"/> $a (Type of date code) takes: i, k, m, n, p, q, r, s, t or x. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-ad0ea7bdbb40"
        test="not($tag = '047' and @ind2 = ' ' and not(marc:subfield[@code = '2'])) or not(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])">When the second indicator is # and there is no $2, <value-of select="$tag"/> $a (Form of musical composition code) takes: an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz or ||. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '052' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '0')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-7bde770b6a96"
        test="not($tag = '055' and contains(' 0 1 2 3 4 5 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 6, 7, 8 or 9, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '072' and (@ind2 = '0' or @ind2 = ' ')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="subfieldCount" diagnostics="fr-e535ffe33a86"
        test="not($tag = '085' and marc:subfield[@code = 'r']) or marc:subfield[contains('st', @code)]"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When $r is present, $s and $t together occur at least once.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-ac3cd83d7b64"
        test="not($tag = '086' and @ind1 = ' ') or marc:subfield[@code = '2']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is #, $2 is required.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-8ace7714871e"
        test="not($tag = '086' and (@ind1 = '0' or @ind1 = '1')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not #, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not(contains(' 100 600 700 ', concat(' ', $tag, ' ')) and (@ind1 = '1' or @ind1 = '3' or @ind1 = '2')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-4758f85e9bc8"
        test="not($tag = '246' and contains(' 0 1 2 3 4 5 6 7 8 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = 'i'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not #, $i is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-a3c3e47998a0"
        test="not($tag = '246' and (@ind2 = '0' or @ind2 = '1')) or not(marc:subfield[@code = 'f'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 0 or 1, $f is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-c31474dde903"
        test="not($tag = '263') or not(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and contains('123456789', substring(substring(., string-length(.) - 1), 2, 1)) or substring(substring(., string-length(.) - 1), 1, 1) = '1' and contains('012', substring(substring(., string-length(.) - 1), 2, 1)) or substring(., string-length(.) - 1) = '--'))])"><value-of select="$tag"/> $a (Projected publication date) takes: a date, yyyymm or the older yymm, with a hyphen for each unknown digit. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and contains('123456789', substring(substring(., string-length(.) - 1), 2, 1)) or substring(substring(., string-length(.) - 1), 1, 1) = '1' and contains('012', substring(substring(., string-length(.) - 1), 2, 1)) or substring(., string-length(.) - 1) = '--'))])[1]"/>&quot;.</assert>
      <assert role="error" flag="missingSubfield" diagnostics="fr-95cdfd763742"
        test="not($tag = '270' and @ind2 = '7') or marc:subfield[@code = 'i']"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is 7, $i is required.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-af03a0083ec2"
        test="not($tag = '306') or not(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $a (Playing time) takes: a duration, hhmmss. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not($tag = '342' and contains(' 0 1 2 3 4 5 6 8 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-ef7380c99a48"
        test="not($tag = '362' and @ind1 = '0') or not(marc:subfield[@code = 'z'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 1, $z is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-74f05c9d5d7e"
        test="not($tag = '365') or not(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $f (Price effective from) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-b0dbe78f96e6"
        test="not($tag = '365') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Price effective until) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-a408d0e7102c"
        test="not($tag = '366') or not(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $b (Detailed date of publication) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-2ac8a482fcbb"
        test="not($tag = '366') or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Expected next availability date) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-d7a58b1fce9a"
        test="not($tag = '366') or not(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $g (Date made out of print) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-ff70771e0ecc"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(string-length(.) = 15)])"><value-of select="$tag"/> $7 (Fixed-length data elements of reproduction) takes: 15 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) = 15)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b22fa0fb1a0f"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/00 (Type of date/publication status) takes: b, c, d, e, i, k, m, n, p, q, r, s, t, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-18904b1db13e"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/01-04 (Date 1) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])[1], 2, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-f1d0fe1b8a56"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/05-08 (Date 2) takes: #, 0-9, u or ||||. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])[1], 6, 4)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-92af15b05f69"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/12 (Frequency) takes: #, a, b, c, d, e, f, g, h, i, j, k, m, n, q, s, t, u, w, z or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])[1], 13, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-142d94073f73"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/13 (Regularity) takes: #, n, r, u, x or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])[1], 14, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b7759061459"
        test="not(contains(' 533 843 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])"><value-of select="$tag"/> $7/14 (Form of item) takes: #, a, b, c, d, f, o, q, r, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])[1], 15, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains(' 600 610 611 630 647 648 650 651 655 ', concat(' ', $tag, ' ')) and contains(' 0 1 2 3 4 5 6 ', concat(' ', @ind2, ' ')) and not(contains(@ind2, ' '))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-bcb58b246148"
        test="not(marc:subfield[@code = '7'] and contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])"><value-of select="$tag"/> $7 (Control subfield) takes: 1 to 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0dbdb98b1630"
        test="not(marc:subfield[@code = '7'] and contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('cmnpu|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/00 (Type of main entry heading) takes: c, m, n, p, u or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('cmnpu|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0ded93298cd6"
        test="not(marc:subfield[@code = '7'] and contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('0123n|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/01 (Form of name) takes: 0, 1, 2, 3, n or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('0123n|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-5b178cd73944"
        test="not(marc:subfield[@code = '7'] and contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|b', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/02 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|b', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-cd304e7583aa"
        test="not(marc:subfield[@code = '7'] and contains(' 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('abcdims|p', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])"><value-of select="$tag"/> $7/03 (Bibliographic level) takes: a, b, c, d, i, m, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('abcdims|p', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-be74a0678d10"
        test="not(contains(' 800 810 811 830 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])"><value-of select="$tag"/> $7 (Control subfield) takes: 1 or 2 characters. Found: &quot;<value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-b2e5c1c2ff1d"
        test="not(contains(' 800 810 811 830 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $7/00 (Type of record) takes: a, c, d, e, f, g, i, j, k, m, o, p, r, t or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-6eb2b30aa5ad"
        test="not(contains(' 800 810 811 830 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '7'][not(contains('abcdims|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])"><value-of select="$tag"/> $7/01 (Bibliographic level) takes: a, b, c, d, i, m, s or |. Found: &quot;<value-of select="substring((marc:subfield[@code = '7'][not(contains('abcdims|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-6616ba99cc91"
        test="not($tag = '800' and (@ind1 = '1' or @ind1 = '3')) or not(marc:subfield[@code = 'b'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 0, $b is not allowed.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-9d6ab8a0efe0"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(string-length(.) = 4)])"><value-of select="$tag"/> $a (Type of record) takes: 4 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-9274596c86fd"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(contains('uvxy', substring(., 1, 1)) or not(string-length(.) = 4))])"><value-of select="$tag"/> $a/00 (Type of record) takes: u, v, x or y. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(contains('uvxy', substring(., 1, 1)) or not(string-length(.) = 4))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1b85c9017f1a"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(translate(substring(., 2, 2), ' ', '') = '' or not(string-length(.) = 4))])"><value-of select="$tag"/> $a/01-02 (Undefined character positions) takes: #. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(translate(substring(., 2, 2), ' ', '') = '' or not(string-length(.) = 4))])[1], 2, 2)"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-372f4a23a470"
        test="not($tag = '841') or not(marc:subfield[@code = 'a'][not(contains(' a', substring(., 4, 1)) or not(string-length(.) = 4))])"><value-of select="$tag"/> $a/03 (Character coding scheme) takes: # or a. Found: &quot;<value-of select="substring((marc:subfield[@code = 'a'][not(contains(' a', substring(., 4, 1)) or not(string-length(.) = 4))])[1], 4, 1)"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-0e4cedbcba7d"
        test="not($tag = '841') or not(marc:subfield[@code = 'b'][not(string-length(.) = 32)])"><value-of select="$tag"/> $b (Fixed-length data elements) takes: 32 characters. Found: &quot;<value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 32)])[1]"/>&quot;.</assert>
      <assert role="error" flag="invalidLength" diagnostics="fr-02ca9f1ad102"
        test="not($tag = '841') or not(marc:subfield[@code = 'e'][not(string-length(.) = 1)])"><value-of select="$tag"/> $e (Encoding level) takes: 1 character. Found: &quot;<value-of select="(marc:subfield[@code = 'e'][not(string-length(.) = 1)])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-acb2473998e3"
        test="not($tag = '841') or not(marc:subfield[@code = 'e'][not(contains('12345muz', substring(., 1, 1)) or not(string-length(.) = 1))])"><value-of select="$tag"/> $e/00 (Encoding level) takes: 1, 2, 3, 4, 5, m, u or z. Found: &quot;<value-of select="substring((marc:subfield[@code = 'e'][not(contains('12345muz', substring(., 1, 1)) or not(string-length(.) = 1))])[1], 1, 1)"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-21959ea0084a"
        test="not($tag = '852') or not(marc:subfield[@code = 'f'][not(contains('lp', substring(., 1, 1)) and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and contains('eimswy', substring(., string-length(.) - 0)))])"><value-of select="$tag"/> $f (Coded location qualifier) takes: l or p, any number of units, then e, i, m, s, w or y, such as l2y. Found: &quot;<value-of select="(marc:subfield[@code = 'f'][not(contains('lp', substring(., 1, 1)) and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and contains('eimswy', substring(., string-length(.) - 0)))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-f004a332b2ad"
        test="not($tag = '852') or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])"><value-of select="$tag"/> $8 (Sequence number) takes: a number, such as 1 or 1.5. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '852' and contains('¡ ¡0¡1¡2¡3¡4¡5¡6¡8¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-2aa92505a00b"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $u (Bibliographic units per next higher level) takes: und, var or a number of parts. Found: &quot;<value-of select="(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-0cb375c29f84"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])"><value-of select="$tag"/> $v (Numbering continuity) takes: c or r. Found: &quot;<value-of select="(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])[1]"/>&quot;.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-1a50e8d1c6e5"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $w (Frequency) takes: a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, w, x or a number of issues a year. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-9c3e4c0d9136"
        test="not(contains(' 853 854 855 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, such as 1. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '856' and contains('¡ ¡0¡1¡2¡3¡4¡', concat('¡', @ind1, '¡')) and not(contains(@ind1, '¡'))) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-41c9ccb7e7b4"
        test="not($tag = '857' and (@ind1 = ' ' or @ind1 = '1' or @ind1 = '4')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="undefinedCode" diagnostics="fr-c7ca01a8600c"
        test="not(contains(' 863 864 865 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])"><value-of select="$tag"/> $w (Break indicator) takes: g or n. Found: &quot;<value-of select="(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-fd0c87226812"
        test="not(contains(' 863 864 865 876 877 878 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, a period and a sequence number, such as 1.3. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-6c85967e80bc"
        test="not(contains(' 866 867 868 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])"><value-of select="$tag"/> $8 (Field link and sequence number) takes: a link number, such as 0 or 1. Found: &quot;<value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/>&quot;.</assert>
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-bdea73fe164e"
        test="not(contains(' 866 867 868 ', concat(' ', $tag, ' ')) and (@ind2 = '0' or @ind2 = '1' or @ind2 = '2')) or not(marc:subfield[@code = '2'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the second indicator is not 7, $2 is not allowed.</assert>
      <assert role="error" flag="patternMismatch" diagnostics="fr-37e1f06cfc84"
        test="not(contains(' 876 877 878 ', concat(' ', $tag, ' '))) or not(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])"><value-of select="$tag"/> $d (Date acquired) takes: a date, yyyymmdd. Found: &quot;<value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/>&quot;.</assert>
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
      <assert role="error" flag="unexpectedSubfield" diagnostics="fr-e121d2fd7ede"
        test="not($tag = '886' and @ind1 = '0') or not(marc:subfield[@code = 'a'])"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-en-by-tag, concat('§', $tag, '=')), '§')"/>): When the first indicator is 0, $a is not allowed.</assert>
    </rule>
    <rule context="marc:subfield[../@tag = '880' and contains('020 022 023 024 247 400 410 411 440 490 510 534 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 556 581', substring(../marc:subfield[@code = '6'], 1, 3)) and (@code = 'a' and contains('020 022 023 024', substring(../marc:subfield[@code = '6'], 1, 3)) or @code = 'l' and substring(../marc:subfield[@code = '6'], 1, 3) = '022' or @code = 'x' and contains('247 400 410 411 440 490 510 534 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830', substring(../marc:subfield[@code = '6'], 1, 3)) or @code = 'z' and contains('534 556 581 765 767 770 772 773 774 775 776 777 780 785 786 787', substring(../marc:subfield[@code = '6'], 1, 3)))]">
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
      <assert role="error" flag="invalidChecksum" diagnostics="fr-2e694f3ea10e"
        test="not(@code = 'a' and $tag = '024' and parent::*[@ind1 = '3']) or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">When the first indicator is 3, <value-of select="$tag"/> $a (Standard number or code) takes: a valid EAN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e9ef2eb6556f"
        test="not(@code = 'x' and contains(' 247 400 410 411 440 490 510 534 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 ', concat(' ', $tag, ' '))) or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-f577edd2b3a2"
        test="not(@code = 'z' and contains(' 534 556 581 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0"><value-of select="$tag"/> $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
    </rule>
    <rule context="marc:subfield[@code = '6' or contains('020 022 023 024 247 400 410 411 440 490 510 534 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 556 581', ../@tag) and (@code = 'a' and contains('020 022 023 024', ../@tag) or @code = 'l' and ../@tag = '022' or @code = 'x' and contains('247 400 410 411 440 490 510 534 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830', ../@tag) or @code = 'z' and contains('534 556 581 765 767 770 772 773 774 775 776 777 780 785 786 787', ../@tag))]">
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
      <assert role="error" flag="invalidChecksum" diagnostics="fr-2e694f3ea10e"
        test="not(@code = 'a' and $tag = '024' and parent::*[@ind1 = '3']) or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0">When the first indicator is 3, <value-of select="$tag"/> $a (Standard number or code) takes: a valid EAN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-e9ef2eb6556f"
        test="not(@code = 'x' and contains(' 247 400 410 411 440 490 510 534 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 ', concat(' ', $tag, ' '))) or not($x) and string-length($digits) = 8 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 1 * number(substring($digits, 8, 1))) mod 11 = 0 or $x and string-length($digits) = 7 and (8 * number(substring($digits, 1, 1)) + 7 * number(substring($digits, 2, 1)) + 6 * number(substring($digits, 3, 1)) + 5 * number(substring($digits, 4, 1)) + 4 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 2 * number(substring($digits, 7, 1)) + 10) mod 11 = 0"><value-of select="$tag"/> $x (International Standard Serial Number) takes: a valid ISSN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidChecksum" diagnostics="fr-f577edd2b3a2"
        test="not(@code = 'z' and contains(' 534 556 581 765 767 770 772 773 774 775 776 777 780 785 786 787 ', concat(' ', $tag, ' '))) or not($x) and string-length($digits) = 10 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 1 * number(substring($digits, 10, 1))) mod 11 = 0 or $x and string-length($digits) = 9 and (10 * number(substring($digits, 1, 1)) + 9 * number(substring($digits, 2, 1)) + 8 * number(substring($digits, 3, 1)) + 7 * number(substring($digits, 4, 1)) + 6 * number(substring($digits, 5, 1)) + 5 * number(substring($digits, 6, 1)) + 4 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 2 * number(substring($digits, 9, 1)) + 10) mod 11 = 0 or not($x) and string-length($digits) = 13 and (1 * number(substring($digits, 1, 1)) + 3 * number(substring($digits, 2, 1)) + 1 * number(substring($digits, 3, 1)) + 3 * number(substring($digits, 4, 1)) + 1 * number(substring($digits, 5, 1)) + 3 * number(substring($digits, 6, 1)) + 1 * number(substring($digits, 7, 1)) + 3 * number(substring($digits, 8, 1)) + 1 * number(substring($digits, 9, 1)) + 3 * number(substring($digits, 10, 1)) + 1 * number(substring($digits, 11, 1)) + 3 * number(substring($digits, 12, 1)) + 1 * number(substring($digits, 13, 1))) mod 10 = 0"><value-of select="$tag"/> $z (International Standard Book Number) takes: a valid ISBN check digit. Found: &quot;<value-of select="."/>&quot;.</assert>
      <assert role="error" flag="invalidLinkage" diagnostics="fr-0a1089646b2b"
        test="not(@code = '6' and contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', $tag, ' ')) and parent::*[starts-with(string(marc:subfield[@code = '6'][1]), '880-')]) or parent::*[not($number-880 != '' and $number-880 != '00' and substring($link-880, 4, 1) = '-' and contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', $original-880, ' '))) or ../marc:datafield[@tag = '880'][starts-with(string(marc:subfield[@code = '6'][1]), concat($original-880, '-'))][substring-before(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), substring(translate(concat(substring(string(marc:subfield[@code = '6'][1]), 5), ' '), '0123456789', ''), 1, 1)) = $number-880]]">The field that $6 names is absent, or does not link back with the same number. Found: &quot;<value-of select="$link-880"/>&quot;.</assert>
    </rule>
    <rule context="marc:datafield">
      <assert role="error" flag="invalidStructure" diagnostics="fr-690d533e71bb"
        test="string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR'">A field's tag must be three letters or digits, and not the leader's. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="undefinedField" diagnostics="fr-edb201fc2bd5"
        test="not(string-length(@tag) = 3 and translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and @tag != 'LDR') or contains(' 001 003 005 006 007 008 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 880 881 882 883 884 885 886 887 ', concat(' ', @tag, ' ')) or translate(@tag, '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 1, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 2, 1)) or string-length(@tag) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(@tag, 3, 1))) and not(contains(' LDR 490 ', concat(' ', @tag, ' ')))">The format does not allow this field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
      <assert role="error" flag="invalidStructure" diagnostics="fr-0eff7c62988a"
        test="not(contains(' 001 003 005 006 007 008 ', concat(' ', @tag, ' ')))">This tag belongs to a control field. Found: &quot;<value-of select="@tag"/>&quot;.</assert>
    </rule>
  </pattern>
  <diagnostics>
    <diagnostic id="fr-b196c12b400d" xml:lang="fr">Le document ne contient ni notice ni collection dans l'espace de noms MARCXML.</diagnostic>
    <diagnostic id="fr-878d52e543de" xml:lang="fr">Une notice doit avoir un guide et un seul.</diagnostic>
    <diagnostic id="fr-0d6eb8f1d1ac" xml:lang="fr">Un élément n'est pas à sa place. Valeur trouvée : « <value-of select="name((*[not(self::marc:leader or self::marc:controlfield or self::marc:datafield)])[1])"/> ».</diagnostic>
    <diagnostic id="fr-e3b581f4610f" xml:lang="fr">Du texte se trouve hors de toute valeur. Valeur trouvée : « <value-of select="normalize-space((text()[normalize-space()])[1])"/> ».</diagnostic>
    <diagnostic id="fr-a74ddc115cef" xml:lang="fr">Une zone non répétable est répétée. Valeur trouvée : « <value-of select="(*[contains(' 001 003 005 008 010 011 018 036 038 040 042 044 045 066 100 110 111 130 240 241 243 245 254 256 261 262 263 265 306 315 350 357 507 514 517 523 537 841 842 844 882 ', concat(' ', @tag, ' '))][@tag = preceding-sibling::*/@tag])[1]/@tag"/> ».</diagnostic>
    <diagnostic id="fr-90517153e931" xml:lang="fr">Lorsque la position LDR/05 ne contient pas d, 245 est obligatoire.</diagnostic>
    <diagnostic id="fr-33196f110afd" xml:lang="fr">1XX figure au plus une fois.</diagnostic>
    <diagnostic id="fr-460116588009" xml:lang="fr">Lorsque 130 est présente, 240 n'est pas permise.</diagnostic>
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
    <diagnostic id="fr-b73b8aebf2f2" xml:lang="fr">LDR/05 (Statut de la notice) admet : a, c, d, n ou p. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-34c333303121" xml:lang="fr">LDR/06 (Type de notice) admet : a, c, d, e, f, g, i, j, k, m, o, p, r ou t. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a018b8d87563" xml:lang="fr">LDR/07 (Niveau bibliographique) admet : a, b, c, d, i, m ou s. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6891e10453b3" xml:lang="fr">LDR/08 (Genre de méthode) admet : # ou a. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-fe885fcc6691" xml:lang="fr">LDR/09 (Système de codage des caractères) admet : # ou a. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-702f9fd7541c" xml:lang="fr">LDR/10 (Compte des indicateurs) admet : 2. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dd29ceab3bb3" xml:lang="fr">LDR/11 (Compte des codes de sous-zones) admet : 2. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e64266298d40" xml:lang="fr">LDR/12-16 (Adresse de base des données) admet : cinq chiffres, ou des blancs hors ISO 2709. Valeur trouvée : « <value-of select="substring(., 13, 5)"/> ».</diagnostic>
    <diagnostic id="fr-74aa65afad8d" xml:lang="fr">LDR/17 (Niveau d'enregistrement) admet : #, 1, 2, 3, 4, 5, 7, 8, u ou z. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b8cf19d8b643" xml:lang="fr">LDR/18 (Forme de catalogage descriptif) admet : #, a, c, i, n ou u. Valeur trouvée : « <value-of select="substring(., 19, 1)"/> ».</diagnostic>
    <diagnostic id="fr-914627ee817a" xml:lang="fr">LDR/19 (Niveau de la notice d'une ressource en plusieurs parties) admet : #, a, b ou c. Valeur trouvée : « <value-of select="substring(., 20, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3904c938cf86" xml:lang="fr">LDR/20 (Longueur du segment « longueur de la zone ») admet : 4. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6d1d7791f41e" xml:lang="fr">LDR/21 (Longueur du segment « position du premier caractère ») admet : 5. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-68ec767c5ce9" xml:lang="fr">LDR/22 (Longueur du segment défini par l'application) admet : 0. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2d3978f9d9b4" xml:lang="fr">LDR/23 (Non défini) admet : 0. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-76417773c570" xml:lang="fr">005 (Date et heure de la dernière transaction) admet : une date et une heure, aaaammjjhhmmss.f. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-df8b17d3fa6b" xml:lang="fr">008 (Éléments de données de longueur fixe - Renseignements généraux) admet : 40 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d92d6f0aaa39" xml:lang="fr">008/00-05 (Date d'enregistrement au fichier) admet : une date, aammjj. Valeur trouvée : « <value-of select="substring(., 1, 6)"/> ».</diagnostic>
    <diagnostic id="fr-2447b245c7cd" xml:lang="fr">008/06 (Type de date et statut de publication) admet : b, c, d, e, i, k, m, n, p, q, r, s, t, u ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b3fcb411c3d4" xml:lang="fr">008/07-10 (Date 1) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring(., 8, 4)"/> ».</diagnostic>
    <diagnostic id="fr-067673f820ca" xml:lang="fr">008/11-14 (Date 2) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring(., 12, 4)"/> ».</diagnostic>
    <diagnostic id="fr-3b28dc111c6b" xml:lang="fr">008/38 (Notice modifiée) admet : #, d, o, r, s, x ou |. Valeur trouvée : « <value-of select="substring(., 39, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a7730fc7fcff" xml:lang="fr">008/39 (Source du catalogage) admet : #, c, d, u ou |. Valeur trouvée : « <value-of select="substring(., 40, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6bbda8e4154e" xml:lang="fr">Livres : 008/18-21 (Illustrations) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p ou |. Valeur trouvée : « <value-of select="substring(., 19, 4)"/> ».</diagnostic>
    <diagnostic id="fr-f082b7079202" xml:lang="fr">Livres : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b6d8bd3860c8" xml:lang="fr">Livres : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0006ba55fc36" xml:lang="fr">Livres : 008/24-27 (Nature du contenu) admet : #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 25, 4)"/> ».</diagnostic>
    <diagnostic id="fr-c38768afce2e" xml:lang="fr">Livres : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8e7836bfbbe8" xml:lang="fr">Livres : 008/29 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2c065448cf37" xml:lang="fr">Livres : 008/30 (Mélanges) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 31, 1)"/> ».</diagnostic>
    <diagnostic id="fr-117a424c5811" xml:lang="fr">Livres : 008/31 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 32, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c2b13f957ce2" xml:lang="fr">Livres : 008/32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-07a45f21dc72" xml:lang="fr">Livres : 008/33 (Genre littéraire) admet : 0, 1, d, e, f, h, i, j, m, p, s, u ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-65fe55c1465a" xml:lang="fr">Livres : 008/34 (Biographie) admet : #, a, b, c, d ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4d27f1dfa6a0" xml:lang="fr">Fichiers d'ordinateur : 008/18-21 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 19, 4)"/> ».</diagnostic>
    <diagnostic id="fr-aacaad857c03" xml:lang="fr">Fichiers d'ordinateur : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-37859c05549c" xml:lang="fr">Fichiers d'ordinateur : 008/23 (Support matériel du document) admet : #, o, q ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-45332eb964b4" xml:lang="fr">Fichiers d'ordinateur : 008/24-25 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 25, 2)"/> ».</diagnostic>
    <diagnostic id="fr-4cc332c378d4" xml:lang="fr">Fichiers d'ordinateur : 008/26 (Genre de fichier d'ordinateur) admet : a, b, c, d, e, f, g, h, i, j, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 27, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d03b68236f7f" xml:lang="fr">Fichiers d'ordinateur : 008/27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 28, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b4165a14134a" xml:lang="fr">Fichiers d'ordinateur : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-390d095cc02f" xml:lang="fr">Fichiers d'ordinateur : 008/29-34 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 30, 6)"/> ».</diagnostic>
    <diagnostic id="fr-1e8c2dd22256" xml:lang="fr">Cartes géographiques : 008/18-21 (Relief) admet : #, a, b, c, d, e, f, g, i, j, k, m, z ou ||||. Valeur trouvée : « <value-of select="substring(., 19, 4)"/> ».</diagnostic>
    <diagnostic id="fr-5e646a12084c" xml:lang="fr">Cartes géographiques : 008/22-23 (Projection) admet : ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz ou ||. Valeur trouvée : « <value-of select="substring(., 23, 2)"/> ».</diagnostic>
    <diagnostic id="fr-4e2dd1f0d53f" xml:lang="fr">Cartes géographiques : 008/24 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 25, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7622ff0a228c" xml:lang="fr">Cartes géographiques : 008/25 (Genre de matériel cartographique) admet : a, b, c, d, e, f, g, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 26, 1)"/> ».</diagnostic>
    <diagnostic id="fr-089ba6c4d7f1" xml:lang="fr">Cartes géographiques : 008/26-27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 27, 2)"/> ».</diagnostic>
    <diagnostic id="fr-13a2085dd233" xml:lang="fr">Cartes géographiques : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f6131c5cf3ba" xml:lang="fr">Cartes géographiques : 008/29 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bfcadfbd5c51" xml:lang="fr">Cartes géographiques : 008/30 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b2d2b55e083c" xml:lang="fr">Cartes géographiques : 008/31 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 32, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cae303187af8" xml:lang="fr">Cartes géographiques : 008/32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1e7b2c8f59ab" xml:lang="fr">Cartes géographiques : 008/33-34 (Caractéristiques spéciales du support) admet : #, e, j, k, l, n, o, p, r, z ou ||. Valeur trouvée : « <value-of select="substring(., 34, 2)"/> ».</diagnostic>
    <diagnostic id="fr-04c362dd2ba9" xml:lang="fr">Musique : 008/18-19 (Forme musicale) admet : an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz ou ||. Valeur trouvée : « <value-of select="substring(., 19, 2)"/> ».</diagnostic>
    <diagnostic id="fr-02fd73a07d27" xml:lang="fr">Musique : 008/20 (Format de la musique) admet : a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-374ef048329c" xml:lang="fr">Musique : 008/21 (Parties musicales) admet : #, d, e, f, n, u ou |. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0c601355ef8a" xml:lang="fr">Musique : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ff6066aaf833" xml:lang="fr">Musique : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a99d024790b3" xml:lang="fr">Musique : 008/24-29 (Texte d'accompagnement) admet : #, a, b, c, d, e, f, g, h, i, k, r, s, z ou |. Valeur trouvée : « <value-of select="substring(., 25, 6)"/> ».</diagnostic>
    <diagnostic id="fr-66ef3b59cb24" xml:lang="fr">Musique : 008/30-31 (Texte littéraire pour enregistrements sonores) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z ou |. Valeur trouvée : « <value-of select="substring(., 31, 2)"/> ».</diagnostic>
    <diagnostic id="fr-fa691a31c1c9" xml:lang="fr">Musique : 008/32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 33, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e6979fe12cbb" xml:lang="fr">Musique : 008/33 (Transposition et arrangement) admet : #, a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-63b7573bdfea" xml:lang="fr">Musique : 008/34 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2fed565f6551" xml:lang="fr">Ressources continues : 008/18 (Périodicité) admet : #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 19, 1)"/> ».</diagnostic>
    <diagnostic id="fr-51d7e898464f" xml:lang="fr">Ressources continues : 008/19 (Régularité) admet : n, r, u, x ou |. Valeur trouvée : « <value-of select="substring(., 20, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2285e8a26246" xml:lang="fr">Ressources continues : 008/20 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 21, 1)"/> ».</diagnostic>
    <diagnostic id="fr-11d9c53451ef" xml:lang="fr">Ressources continues : 008/21 (Type de ressource continue) admet : #, d, g, h, j, l, m, n, p, r, s, t, w ou |. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3badc7d069ea" xml:lang="fr">Ressources continues : 008/22 (Support matériel du document original) admet : #, a, b, c, d, e, f, o, q, s ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e000e42bd573" xml:lang="fr">Ressources continues : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c89626abf0b6" xml:lang="fr">Ressources continues : 008/24 (Nature de l'ouvrage entier) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 25, 1)"/> ».</diagnostic>
    <diagnostic id="fr-fbc26a3b4985" xml:lang="fr">Ressources continues : 008/25-27 (Nature du contenu) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |||. Valeur trouvée : « <value-of select="substring(., 26, 3)"/> ».</diagnostic>
    <diagnostic id="fr-68201719ee7b" xml:lang="fr">Ressources continues : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-69393e91f977" xml:lang="fr">Ressources continues : 008/29 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9bd1f9afd6f7" xml:lang="fr">Ressources continues : 008/30-32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 3)"/> ».</diagnostic>
    <diagnostic id="fr-61473476893a" xml:lang="fr">Ressources continues : 008/33 (Alphabet ou écriture d'origine du titre) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, u, z ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a494f40f1220" xml:lang="fr">Ressources continues : 008/34 (Convention de catalogage) admet : 0, 1, 2 ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e7ff3eae8cc8" xml:lang="fr">Documents visuels : 008/18-20 (Durée de projection des films cinématographiques et des enregistrements vidéo) admet : ---, 000, 001-999, nnn ou |||. Valeur trouvée : « <value-of select="substring(., 19, 3)"/> ».</diagnostic>
    <diagnostic id="fr-c1a5495bb702" xml:lang="fr">Documents visuels : 008/21 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 22, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0bcaa47ab0e8" xml:lang="fr">Documents visuels : 008/22 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 23, 1)"/> ».</diagnostic>
    <diagnostic id="fr-43ef33bceb59" xml:lang="fr">Documents visuels : 008/23-27 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 24, 5)"/> ».</diagnostic>
    <diagnostic id="fr-fd3351c859a2" xml:lang="fr">Documents visuels : 008/28 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 29, 1)"/> ».</diagnostic>
    <diagnostic id="fr-919db30f2af3" xml:lang="fr">Documents visuels : 008/29 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 30, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6309e67850df" xml:lang="fr">Documents visuels : 008/30-32 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 31, 3)"/> ».</diagnostic>
    <diagnostic id="fr-59495ed8d55e" xml:lang="fr">Documents visuels : 008/33 (Genre de matériel visuel) admet : a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 34, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8ab718432969" xml:lang="fr">Documents visuels : 008/34 (Technique) admet : a, c, l, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 35, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b071ae520a3e" xml:lang="fr">Documents de genres multiples : 008/18-22 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 19, 5)"/> ».</diagnostic>
    <diagnostic id="fr-663ef21f6a50" xml:lang="fr">Documents de genres multiples : 008/23 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 24, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ca7acbfd4337" xml:lang="fr">Documents de genres multiples : 008/24-34 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 25, 11)"/> ».</diagnostic>
    <diagnostic id="fr-5c2b53c35e0f" xml:lang="fr">006 (Éléments de données de longueur fixe - Caractéristiques matérielles additionnelles) admet : 18 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-843f1979efda" xml:lang="fr">006/00 (Genre de matériel) admet : a, c, d, e, f, g, i, j, k, m, o, p, r, s ou t. Valeur trouvée : « <value-of select="substring(., 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1b5342e42736" xml:lang="fr">Livres : 006/01-04 (Illustrations) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, o, p ou |. Valeur trouvée : « <value-of select="substring(., 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-2e84faadb3ec" xml:lang="fr">Livres : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9267d4bc78ad" xml:lang="fr">Livres : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9c7be301c198" xml:lang="fr">Livres : 006/07-10 (Nature du contenu) admet : #, 2, 5, 6, a, b, c, d, e, f, g, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 4)"/> ».</diagnostic>
    <diagnostic id="fr-c0df6a05dcf0" xml:lang="fr">Livres : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c79ea66be98c" xml:lang="fr">Livres : 006/12 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-757fc8ffb2f9" xml:lang="fr">Livres : 006/13 (Mélanges) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1b47ba0a279c" xml:lang="fr">Livres : 006/14 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c1be7c55598d" xml:lang="fr">Livres : 006/15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-575cca31243a" xml:lang="fr">Livres : 006/16 (Genre littéraire) admet : 0, 1, d, e, f, h, i, j, m, p, s, u ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ecf7e36f66bf" xml:lang="fr">Livres : 006/17 (Biographie) admet : #, a, b, c, d ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cba73ffea2b0" xml:lang="fr">Fichiers d'ordinateur : 006/01-04 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-e716e9a97a20" xml:lang="fr">Fichiers d'ordinateur : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-de7a7fd248e2" xml:lang="fr">Fichiers d'ordinateur : 006/06 (Support matériel du document) admet : #, o, q ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d3d2e822cb43" xml:lang="fr">Fichiers d'ordinateur : 006/07-08 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 8, 2)"/> ».</diagnostic>
    <diagnostic id="fr-4240cb6ad8a1" xml:lang="fr">Fichiers d'ordinateur : 006/09 (Genre de fichier d'ordinateur) admet : a, b, c, d, e, f, g, h, i, j, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-dd24a73fc8fc" xml:lang="fr">Fichiers d'ordinateur : 006/10 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-90ae619be18e" xml:lang="fr">Fichiers d'ordinateur : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-18ae7022de11" xml:lang="fr">Fichiers d'ordinateur : 006/12-17 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 13, 6)"/> ».</diagnostic>
    <diagnostic id="fr-41f1dac1ce5a" xml:lang="fr">Cartes géographiques : 006/01-04 (Relief) admet : #, a, b, c, d, e, f, g, i, j, k, m, z ou ||||. Valeur trouvée : « <value-of select="substring(., 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-9298f0ce5357" xml:lang="fr">Cartes géographiques : 006/05-06 (Projection) admet : ##, aa, ab, ac, ad, ae, af, ag, am, an, ap, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bk, bl, bo, br, bs, bu, bz, ca, cb, cc, ce, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, dl, zz ou ||. Valeur trouvée : « <value-of select="substring(., 6, 2)"/> ».</diagnostic>
    <diagnostic id="fr-5d1a4bcc0dfd" xml:lang="fr">Cartes géographiques : 006/07 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bebf976d2d23" xml:lang="fr">Cartes géographiques : 006/08 (Genre de matériel cartographique) admet : a, b, c, d, e, f, g, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5efc3329eddc" xml:lang="fr">Cartes géographiques : 006/09-10 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 10, 2)"/> ».</diagnostic>
    <diagnostic id="fr-30b51e327d86" xml:lang="fr">Cartes géographiques : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0be0f94f9b8f" xml:lang="fr">Cartes géographiques : 006/12 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7d222b1127df" xml:lang="fr">Cartes géographiques : 006/13 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bf79fb2dbba2" xml:lang="fr">Cartes géographiques : 006/14 (Index) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-904f73e3934b" xml:lang="fr">Cartes géographiques : 006/15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-898ccb342cd8" xml:lang="fr">Cartes géographiques : 006/16-17 (Caractéristiques spéciales du support) admet : #, e, j, k, l, n, o, p, r, z ou ||. Valeur trouvée : « <value-of select="substring(., 17, 2)"/> ».</diagnostic>
    <diagnostic id="fr-90b86f154ef8" xml:lang="fr">Musique : 006/01-02 (Forme musicale) admet : an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz ou ||. Valeur trouvée : « <value-of select="substring(., 2, 2)"/> ».</diagnostic>
    <diagnostic id="fr-d601cf265719" xml:lang="fr">Musique : 006/03 (Format de la musique) admet : a, b, c, d, e, g, h, i, j, k, l, m, n, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ede61843bcf2" xml:lang="fr">Musique : 006/04 (Parties musicales) admet : #, d, e, f, n, u ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a824e45dd0c9" xml:lang="fr">Musique : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-219b0017244a" xml:lang="fr">Musique : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-47df157e4e0f" xml:lang="fr">Musique : 006/07-12 (Texte d'accompagnement) admet : #, a, b, c, d, e, f, g, h, i, k, r, s, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 6)"/> ».</diagnostic>
    <diagnostic id="fr-7d9c43e8c874" xml:lang="fr">Musique : 006/13-14 (Texte littéraire pour enregistrements sonores) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, r, s, t, z ou |. Valeur trouvée : « <value-of select="substring(., 14, 2)"/> ».</diagnostic>
    <diagnostic id="fr-6e0824fd9b78" xml:lang="fr">Musique : 006/15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-90b496603f77" xml:lang="fr">Musique : 006/16 (Transposition et arrangement) admet : #, a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cdc5c6345d33" xml:lang="fr">Musique : 006/17 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-21aa30486d97" xml:lang="fr">Ressources continues : 006/01 (Périodicité) admet : #, a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2d3b032225de" xml:lang="fr">Ressources continues : 006/02 (Régularité) admet : n, r, u, x ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4748abd83b4b" xml:lang="fr">Ressources continues : 006/03 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-aa5b6780beaa" xml:lang="fr">Ressources continues : 006/04 (Type de ressource continue) admet : #, d, g, h, j, l, m, n, p, r, s, t, w ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ad2e9bb7f7b1" xml:lang="fr">Ressources continues : 006/05 (Support matériel du document original) admet : #, a, b, c, d, e, f, o, q, s ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a97bfe87b6ba" xml:lang="fr">Ressources continues : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8b510c58c049" xml:lang="fr">Ressources continues : 006/07 (Nature de l'ouvrage entier) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2a19999473e0" xml:lang="fr">Ressources continues : 006/08-10 (Nature du contenu) admet : #, 5, 6, a, b, c, d, e, f, g, h, i, k, l, m, n, o, p, q, r, s, t, u, v, w, y, z ou |||. Valeur trouvée : « <value-of select="substring(., 9, 3)"/> ».</diagnostic>
    <diagnostic id="fr-1f4732c1937d" xml:lang="fr">Ressources continues : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-72cf2b7ce482" xml:lang="fr">Ressources continues : 006/12 (Publication de congrès) admet : 0, 1 ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d9f4a3a5dda3" xml:lang="fr">Ressources continues : 006/13-15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 14, 3)"/> ».</diagnostic>
    <diagnostic id="fr-60f9e358d2cc" xml:lang="fr">Ressources continues : 006/16 (Alphabet ou écriture d'origine du titre) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, u, z ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-24b1f4318623" xml:lang="fr">Ressources continues : 006/17 (Convention de catalogage) admet : 0, 1, 2 ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-52a49f2c9880" xml:lang="fr">Documents visuels : 006/01-03 (Durée de projection des films cinématographiques et des enregistrements vidéo) admet : ---, 000, 001-999, nnn ou |||. Valeur trouvée : « <value-of select="substring(., 2, 3)"/> ».</diagnostic>
    <diagnostic id="fr-bc9b6012fc24" xml:lang="fr">Documents visuels : 006/04 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e37d0664fc13" xml:lang="fr">Documents visuels : 006/05 (Public cible) admet : #, a, b, c, d, e, f, g, j ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e32b9062009e" xml:lang="fr">Documents visuels : 006/06-10 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 7, 5)"/> ».</diagnostic>
    <diagnostic id="fr-21f0d240898f" xml:lang="fr">Documents visuels : 006/11 (Publication officielle) admet : #, a, c, f, i, l, m, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2183eade6cd9" xml:lang="fr">Documents visuels : 006/12 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4352fdf64e36" xml:lang="fr">Documents visuels : 006/13-15 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 14, 3)"/> ».</diagnostic>
    <diagnostic id="fr-23f6da77bf9b" xml:lang="fr">Documents visuels : 006/16 (Genre de matériel visuel) admet : a, b, c, d, f, g, i, k, l, m, n, o, p, q, r, s, t, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-24048956f8af" xml:lang="fr">Documents visuels : 006/17 (Technique) admet : a, c, l, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 18, 1)"/> ».</diagnostic>
    <diagnostic id="fr-94bd025d9958" xml:lang="fr">Documents de genres multiples : 006/01-05 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 2, 5)"/> ».</diagnostic>
    <diagnostic id="fr-58254f9f66c0" xml:lang="fr">Documents de genres multiples : 006/06 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9e32dfbb7037" xml:lang="fr">Documents de genres multiples : 006/07-17 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 8, 11)"/> ».</diagnostic>
    <diagnostic id="fr-8b2227a72ced" xml:lang="fr">007/00 (Indication générale du genre de document) admet : a, c, d, f, g, h, k, m, o, q, r, s, t, v ou z. Valeur trouvée : « <value-of select="substring(., 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ae970632a066" xml:lang="fr">Carte géographique : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 8 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-e14a035bc607" xml:lang="fr">Carte géographique : 007/01 (Indication spécifique du genre de document) admet : d, g, j, k, q, r, s, u, y, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-923a4ef1ab4b" xml:lang="fr">Carte géographique : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4e60ed086c04" xml:lang="fr">Carte géographique : 007/03 (Couleur) admet : a, c ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-76c34f446b4c" xml:lang="fr">Carte géographique : 007/04 (Support matériel) admet : a, b, c, d, e, f, g, i, j, l, n, p, q, r, s, t, u, v, w, x, y, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bf72fc40b3c6" xml:lang="fr">Carte géographique : 007/05 (Genre de reproduction) admet : f, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1548caf15972" xml:lang="fr">Carte géographique : 007/06 (Particularités de la production/reproduction) admet : a, b, c, d, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8e6f0e5f1c62" xml:lang="fr">Carte géographique : 007/07 (Polarité) admet : a, b, m, n ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d20367a53a22" xml:lang="fr">Ressource électronique : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : de 6 à 14 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-1160eea7ce9e" xml:lang="fr">Ressource électronique : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, e, f, h, j, k, m, o, r, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c8a5a39d5901" xml:lang="fr">Ressource électronique : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c22ba0ed5433" xml:lang="fr">Ressource électronique : 007/03 (Couleur) admet : a, b, c, g, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-548ec0fa2044" xml:lang="fr">Ressource électronique : 007/04 (Dimensions) admet : a, e, g, i, j, n, o, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a65cc664f7d3" xml:lang="fr">Ressource électronique : 007/05 (Son) admet : #, a, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ae996a9a970b" xml:lang="fr">Ressource électronique : 007/06-08 (Profondeur de bits de l'image) admet : ---, 001-999, mmm, nnn ou |||. Valeur trouvée : « <value-of select="substring(., 7, 3)"/> ».</diagnostic>
    <diagnostic id="fr-1fb08573dcc7" xml:lang="fr">Ressource électronique : 007/09 (Formats de fichiers) admet : a, m, u ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9fb335ca74dd" xml:lang="fr">Ressource électronique : 007/10 (Mires d'assurance de la qualité) admet : a, n, p, u ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ecb61cef9f4e" xml:lang="fr">Ressource électronique : 007/11 (Antécédents/source) admet : a, b, c, d, m, n, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-63fe2caf6d10" xml:lang="fr">Ressource électronique : 007/12 (Niveau de compression) admet : a, b, d, m, u ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-846fdbe657d1" xml:lang="fr">Ressource électronique : 007/13 (Qualité de reformatage) admet : a, n, p, r, u ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-91e2cdc00052" xml:lang="fr">Globe : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 6 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-3be6fcfb827b" xml:lang="fr">Globe : 007/01 (Indication spécifique du genre de document) admet : a, b, c, e, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a7e638007608" xml:lang="fr">Globe : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5ba6a0d7bac6" xml:lang="fr">Globe : 007/03 (Couleur) admet : a, c ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-06b212c1340a" xml:lang="fr">Globe : 007/04 (Support matériel) admet : a, b, c, d, e, f, g, i, l, n, p, u, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-aa74793b13ac" xml:lang="fr">Globe : 007/05 (Genre de reproduction) admet : f, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1859fb79e4db" xml:lang="fr">Document tactile : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 10 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-4fa25d7d2dd3" xml:lang="fr">Document tactile : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-49e47d718107" xml:lang="fr">Document tactile : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d38094014438" xml:lang="fr">Document tactile : 007/03-04 (Classe d'écriture braille) admet : #, a, b, c, d, e, m, n, u, z ou ||. Valeur trouvée : « <value-of select="substring(., 4, 2)"/> ».</diagnostic>
    <diagnostic id="fr-23a9aa258ecc" xml:lang="fr">Document tactile : 007/05 (Niveau de contraction) admet : a, b, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8eb720befd3a" xml:lang="fr">Document tactile : 007/06-08 (Format de musique en braille) admet : #, a, b, c, d, e, f, g, h, i, j, k, l, n, u, z ou |||. Valeur trouvée : « <value-of select="substring(., 7, 3)"/> ».</diagnostic>
    <diagnostic id="fr-fbfd2d557352" xml:lang="fr">Document tactile : 007/09 (Caractéristiques matérielles particulières) admet : a, b, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2460567425c2" xml:lang="fr">Document iconique projeté : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 9 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-60e52a6d5f36" xml:lang="fr">Document iconique projeté : 007/01 (Indication spécifique du genre de document) admet : c, d, f, o, s, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b10d371f4315" xml:lang="fr">Document iconique projeté : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d58e2a646324" xml:lang="fr">Document iconique projeté : 007/03 (Couleur) admet : a, b, c, h, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2fd83c35c858" xml:lang="fr">Document iconique projeté : 007/04 (Base de l'émulsion) admet : d, e, j, k, m, o, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-06a2a16a72f6" xml:lang="fr">Document iconique projeté : 007/05 (Son sur support ou distinct) admet : #, a, b, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1179c62c215f" xml:lang="fr">Document iconique projeté : 007/06 (Support sonore) admet : #, a, b, c, d, e, f, g, h, i, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4dfb162bcfbd" xml:lang="fr">Document iconique projeté : 007/07 (Dimensions) admet : a, b, c, d, e, f, g, j, k, s, t, u, v, w, x, y, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-543754f6ec1a" xml:lang="fr">Document iconique projeté : 007/08 (Matériau du support secondaire) admet : #, c, d, e, h, j, k, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a941ee016090" xml:lang="fr">Microforme : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 13 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-f9358d600440" xml:lang="fr">Microforme : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, e, f, g, h, j, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c1ccdd9456a4" xml:lang="fr">Microforme : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e4ec5d343946" xml:lang="fr">Microforme : 007/03 (Polarité) admet : a, b, m, u ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cd320e1393fa" xml:lang="fr">Microforme : 007/04 (Dimensions) admet : a, d, f, g, h, l, m, o, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d172356e25f9" xml:lang="fr">Microforme : 007/05 (Échelle générale de réduction) admet : a, b, c, d, e, u, v ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c22105cd8aeb" xml:lang="fr">Microforme : 007/06-08 (Facteur de réduction) admet : trois chiffres, avec un trait d'union pour chaque chiffre inconnu. Valeur trouvée : « <value-of select="substring(., 7, 3)"/> ».</diagnostic>
    <diagnostic id="fr-0871cb749ce2" xml:lang="fr">Microforme : 007/09 (Couleur) admet : b, c, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-4156e56f0e6a" xml:lang="fr">Microforme : 007/10 (Émulsion sur pellicule) admet : a, b, c, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b1092fa26ef0" xml:lang="fr">Microforme : 007/11 (Génération) admet : a, b, c, m, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-eb9cd39c4e08" xml:lang="fr">Microforme : 007/12 (Support du film) admet : a, c, d, i, m, n, p, r, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8c4dfcb089c7" xml:lang="fr">Document iconique non projeté : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 6 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-663f382c8ae3" xml:lang="fr">Document iconique non projeté : 007/01 (Indication spécifique du genre de document) admet : a, c, d, e, f, g, h, i, j, k, l, n, o, p, q, r, s, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a86e729d9704" xml:lang="fr">Document iconique non projeté : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7dc539b22f7a" xml:lang="fr">Document iconique non projeté : 007/03 (Couleur) admet : a, b, c, h, m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1656acaf2d62" xml:lang="fr">Document iconique non projeté : 007/04 (Matériau du support principal) admet : a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8c908b5aba84" xml:lang="fr">Document iconique non projeté : 007/05 (Matériau du support secondaire) admet : #, a, b, c, d, e, f, g, h, i, l, m, n, o, p, q, r, s, t, u, v, w, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7b0c6d78e7c5" xml:lang="fr">Film cinématographique : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : de 8 à 23 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0e922654dacf" xml:lang="fr">Film cinématographique : 007/01 (Indication spécifique du genre de document) admet : c, f, o, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5b16c411268d" xml:lang="fr">Film cinématographique : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-21198d34e9a1" xml:lang="fr">Film cinématographique : 007/03 (Couleur) admet : b, c, h, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b0a0cc044769" xml:lang="fr">Film cinématographique : 007/04 (Format de présentation de film cinématographique) admet : a, b, c, d, e, f, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-14e0e0146db3" xml:lang="fr">Film cinématographique : 007/05 (Son sur support ou distinct) admet : #, a, b, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0deda6943c12" xml:lang="fr">Film cinématographique : 007/06 (Support sonore) admet : #, a, b, c, d, e, f, g, h, i, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0345da3551db" xml:lang="fr">Film cinématographique : 007/07 (Dimensions) admet : a, b, c, d, e, f, g, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-8e2d2793a514" xml:lang="fr">Film cinématographique : 007/08 (Configuration des canaux de lecture) admet : k, m, n, q, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-11d9382c7ada" xml:lang="fr">Film cinématographique : 007/09 (Éléments de production) admet : a, b, c, d, e, f, g, n, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b74e02db3434" xml:lang="fr">Film cinématographique : 007/10 (Polarité) admet : a, b, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-ed02be462e3f" xml:lang="fr">Film cinématographique : 007/11 (Génération) admet : d, e, o, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cd9ea1685e07" xml:lang="fr">Film cinématographique : 007/12 (Support du film) admet : a, c, d, i, m, n, p, r, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e8814af87242" xml:lang="fr">Film cinématographique : 007/13 (Catégories précises des couleurs) admet : a, b, c, d, e, f, g, h, i, j, k, l, m, n, p, q, r, s, t, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-11ca613d3b49" xml:lang="fr">Film cinématographique : 007/14 (Type de film ou de tirage) admet : a, b, c, d, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0b77a44d43e5" xml:lang="fr">Film cinématographique : 007/15 (Niveau de détérioration) admet : a, b, c, d, e, f, g, h, k, l, m ou |. Valeur trouvée : « <value-of select="substring(., 16, 1)"/> ».</diagnostic>
    <diagnostic id="fr-7686f0fc2fa5" xml:lang="fr">Film cinématographique : 007/16 (Intégralité) admet : c, i, n, u ou |. Valeur trouvée : « <value-of select="substring(., 17, 1)"/> ».</diagnostic>
    <diagnostic id="fr-fed8178db0aa" xml:lang="fr">Film cinématographique : 007/17-22 (Date d'inspection du film) admet : une date, aaaamm, avec un trait d'union pour chaque chiffre inconnu. Valeur trouvée : « <value-of select="substring(., 18, 6)"/> ».</diagnostic>
    <diagnostic id="fr-6a3d857efd00" xml:lang="fr">Ensemble multisupport : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-5e37cf2fc575" xml:lang="fr">Ensemble multisupport : 007/01 (Indication spécifique du genre de document) admet : u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-2615a2c61143" xml:lang="fr">Notation musicale : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-19051a5fd6eb" xml:lang="fr">Notation musicale : 007/01 (Indication spécifique du genre de document) admet : u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1f449b10cf09" xml:lang="fr">Image de télédétection : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 11 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-f453f4b49976" xml:lang="fr">Image de télédétection : 007/01 (Indication spécifique du genre de document) admet : u ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d0614ddb3541" xml:lang="fr">Image de télédétection : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b21d328e04d7" xml:lang="fr">Image de télédétection : 007/03 (Altitude du capteur) admet : a, b, c, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-c8353f4c721c" xml:lang="fr">Image de télédétection : 007/04 (Assiette du capteur) admet : a, b, c, n, u ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-51fee30dbf5d" xml:lang="fr">Image de télédétection : 007/05 (Couverture nuageuse) admet : 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, n, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f63671d720c5" xml:lang="fr">Image de télédétection : 007/06 (Type de construction de la plate-forme) admet : a, b, c, d, e, f, g, h, i, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5386f7ca1e97" xml:lang="fr">Image de télédétection : 007/07 (Catégorie d'utilisation de la plate-forme) admet : a, b, c, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1efc0d6af53f" xml:lang="fr">Image de télédétection : 007/08 (Type de détecteur) admet : a, b, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-42a07f8b0820" xml:lang="fr">Image de télédétection : 007/09-10 (Type de données) admet : aa, da, db, dc, dd, de, df, dv, dz, ga, gb, gc, gd, ge, gf, gg, gu, gz, ja, jb, jc, jv, jz, ma, mb, mm, nn, pa, pb, pc, pd, pe, pz, ra, rb, rc, rd, sa, ta, uu, zz ou ||. Valeur trouvée : « <value-of select="substring(., 10, 2)"/> ».</diagnostic>
    <diagnostic id="fr-a709fc7bb7c0" xml:lang="fr">Enregistrement sonore : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 14 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-10760064875c" xml:lang="fr">Enregistrement sonore : 007/01 (Indication spécifique du genre de document) admet : b, d, e, g, i, q, r, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-b72996396180" xml:lang="fr">Enregistrement sonore : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-3072d5eba870" xml:lang="fr">Enregistrement sonore : 007/03 (Vitesse) admet : a, b, c, d, e, f, h, i, k, l, m, n, o, p, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f8ce82387323" xml:lang="fr">Enregistrement sonore : 007/04 (Configuration des canaux de lecture) admet : m, q, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1d8f21c5075f" xml:lang="fr">Enregistrement sonore : 007/05 (Largeur/pas du sillon) admet : m, n, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-20d498f38cd7" xml:lang="fr">Enregistrement sonore : 007/06 (Dimensions) admet : a, b, c, d, e, f, g, j, n, o, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-a6f91063da90" xml:lang="fr">Enregistrement sonore : 007/07 (Largeur de la bande) admet : l, m, n, o, p, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f398b3ba0ca9" xml:lang="fr">Enregistrement sonore : 007/08 (Configuration de la bande) admet : a, b, c, d, e, f, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-fe3bd004b366" xml:lang="fr">Enregistrement sonore : 007/09 (Genre de disque, de cylindre ou de bande) admet : a, b, d, i, m, n, r, s, t, u, z ou |. Valeur trouvée : « <value-of select="substring(., 10, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cdbdbfee9f42" xml:lang="fr">Enregistrement sonore : 007/10 (Genre de matériau) admet : a, b, c, g, i, l, m, n, p, r, s, u, w, z ou |. Valeur trouvée : « <value-of select="substring(., 11, 1)"/> ».</diagnostic>
    <diagnostic id="fr-468a10d12c2e" xml:lang="fr">Enregistrement sonore : 007/11 (Genre de gravure) admet : h, l, n, u ou |. Valeur trouvée : « <value-of select="substring(., 12, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cae9f999606f" xml:lang="fr">Enregistrement sonore : 007/12 (Caractéristiques spéciales de lecture) admet : a, b, c, d, e, f, g, h, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1222cc19addd" xml:lang="fr">Enregistrement sonore : 007/13 (Technique de captage et de stockage d'origine) admet : a, b, d, e, u, z ou |. Valeur trouvée : « <value-of select="substring(., 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-40acc33771d4" xml:lang="fr">Document textuel : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-2052e885ddbd" xml:lang="fr">Document textuel : 007/01 (Indication spécifique du genre de document) admet : a, b, c, d, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-33b64eb605e1" xml:lang="fr">Enregistrement vidéo : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 9 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d35074e646db" xml:lang="fr">Enregistrement vidéo : 007/01 (Indication spécifique du genre de document) admet : c, d, f, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d7d460393019" xml:lang="fr">Enregistrement vidéo : 007/02 (Non défini) admet : # ou |. Valeur trouvée : « <value-of select="substring(., 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-e1992dffce86" xml:lang="fr">Enregistrement vidéo : 007/03 (Couleur) admet : a, b, c, m, n, u, z ou |. Valeur trouvée : « <value-of select="substring(., 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6de7fd22c051" xml:lang="fr">Enregistrement vidéo : 007/04 (Format d'enregistrement vidéo) admet : a, b, c, d, e, f, g, h, i, j, k, m, o, p, q, s, t, u, v, z ou |. Valeur trouvée : « <value-of select="substring(., 5, 1)"/> ».</diagnostic>
    <diagnostic id="fr-9b75546d6cea" xml:lang="fr">Enregistrement vidéo : 007/05 (Son sur support ou distinct) admet : #, a, b, u ou |. Valeur trouvée : « <value-of select="substring(., 6, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0e3c613fc987" xml:lang="fr">Enregistrement vidéo : 007/06 (Support sonore) admet : #, a, b, c, d, e, f, g, h, i, u, z ou |. Valeur trouvée : « <value-of select="substring(., 7, 1)"/> ».</diagnostic>
    <diagnostic id="fr-f4e7f0bca152" xml:lang="fr">Enregistrement vidéo : 007/07 (Dimensions) admet : a, m, o, p, q, r, u, z ou |. Valeur trouvée : « <value-of select="substring(., 8, 1)"/> ».</diagnostic>
    <diagnostic id="fr-d471b24d0f62" xml:lang="fr">Enregistrement vidéo : 007/08 (Configuration des canaux de lecture) admet : k, m, n, q, s, u, z ou |. Valeur trouvée : « <value-of select="substring(., 9, 1)"/> ».</diagnostic>
    <diagnostic id="fr-294d913724fc" xml:lang="fr">Non précisé : 007 (Zone fixe de description matérielle - Renseignements généraux) admet : 2 caractères. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-836f5bbb0353" xml:lang="fr">Non précisé : 007/01 (Indication spécifique du genre de document) admet : m, u, z ou |. Valeur trouvée : « <value-of select="substring(., 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-bdd30a83bdb0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le premier indicateur admet : <value-of select="substring-before(substring-after($ind1-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind1"/> ».</diagnostic>
    <diagnostic id="fr-7540c7437cbb" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Le second indicateur admet : <value-of select="substring-before(substring-after($ind2-in-words-by-tag, concat('§', $tag, '=')), '§')"/>. Valeur trouvée : « <value-of select="@ind2"/> ».</diagnostic>
    <diagnostic id="fr-71d777129018" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Un code de sous-zone n'est pas défini. Valeur trouvée : « <value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-f3fde21204bd" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';010=a;013=abc6;015=26;016=a2;017=bdi26;018=a6;020=ac6;022=al026;023=a026;024=acd26;026=abce26;027=a6;028=ab6;030=a6;031=abcegmnopr26;032=ab6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-aa02217a9bc8" xml:lang="fr"><value-of select="$tag"/> $a (Numéro de contrôle de la LC) admet : un préfixe en minuscules s'il y a lieu, une année et un numéro de série de six chiffres, sans trait d'union, comme 85000002 ou n2001050268. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1))) &lt;= 3 and translate(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 1, 8), '0123456789', '') = '' and string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1))))) &gt;= 8 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' ,./', substring(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9 + string-length(substring-before(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), substring(translate(concat(substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), 1 + string-length(substring-before(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), substring(translate(concat(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), 'abcdefghijklmnopqrstuvwxyz', ''), 1, 1)))), '¡'), ' ', ''), 1, 1)))), 9), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-7153c2886bbe" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, puis le numéro de séquence et le type de liaison s'il y a lieu, comme 1\c ou 1.2\x. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9e3d5ff6d9c4" xml:lang="fr"><value-of select="$tag"/> $d (Date) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-cf021ad70f4e" xml:lang="fr"><value-of select="$tag"/> $6 (Liaison) admet : 880, un trait d'union et un numéro d'occurrence, comme 880-01. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(substring(., 1, 4) = '880-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-c23acadb8e6b" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-41c9ccb7e7b4" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-d9b12eeca32e" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : $b est obligatoire.</diagnostic>
    <diagnostic id="fr-8cf12f8e9af0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 8, $i n'est pas permise.</diagnostic>
    <diagnostic id="fr-65a988370402" xml:lang="fr">Lorsque le premier indicateur est 0, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un ISRC de 12 caractères, sans traits d'union. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 3, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and translate(substring(., 6, 7), '0123456789', '') = '' and (string-length(.) = 12 or contains(' .,', substring(., 13, 1)) and string-length(.) &gt;= 13))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-3308f9faa355" xml:lang="fr">Lorsque le premier indicateur est 1, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un CUP de 12 chiffres, ou ses 10 chiffres centraux, sans traits d'union ni espaces. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 10), '0123456789', '') = '' and string-length(.) &gt;= 10 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) &lt;= 2 and string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))) mod 2 = 0 and (string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) = 0 or contains(' .,', substring(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1)))), 1, 1)) and string-length(substring(., 11 + string-length(substring-before(concat(substring(., 11), ' '), substring(translate(concat(substring(., 11), ' '), '0123456789', ''), 1, 1))))) &gt;= 1))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-b27f8f7503a4" xml:lang="fr">Lorsque le premier indicateur est 2, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un ISMN : M ou 9790, puis 9 chiffres, sans traits d'union. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(substring(., 1, 1) = 'M' and translate(substring(., 2, 9), '0123456789', '') = '' and (string-length(.) = 10 or contains(' .,', substring(., 11, 1)) and string-length(.) &gt;= 11) or substring(., 1, 4) = '9790' and translate(substring(., 5, 9), '0123456789', '') = '' and (string-length(.) = 13 or contains(' .,', substring(., 14, 1)) and string-length(.) &gt;= 14))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-a879c8f24d0e" xml:lang="fr"><value-of select="$tag"/> $a (CODEN) admet : six majuscules ou chiffres. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 6), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = '' and (string-length(.) = 6 or contains(' .,', substring(., 7, 1)) and string-length(.) &gt;= 7))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-deff2cbb5cd0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $p est présente, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-1102c9e0e225" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';033=36;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-2aae68c671cb" xml:lang="fr"><value-of select="$tag"/> $a (Date/heure structurée) admet : aaaammjj, avec un trait d'union pour chaque chiffre inconnu, puis l'heure, hhmm, et son décalage, +hhmm ou -hhmm, s'il y a lieu. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 4), '0123456789-', '') = '' and (substring(., 5, 1) = '0' and contains('123456789', substring(., 6, 1)) or substring(., 5, 1) = '1' and contains('012', substring(., 6, 1)) or contains('01-', substring(., 5, 1)) and substring(., 6, 1) = '-') and (substring(., 7, 1) = '0' and contains('123456789', substring(., 8, 1)) or contains('12', substring(., 7, 1)) and contains('0123456789', substring(., 8, 1)) or substring(., 7, 1) = '3' and contains('01', substring(., 8, 1)) or contains('0123-', substring(., 7, 1)) and substring(., 8, 1) = '-') and (string-length(.) = 8 or (contains('01', substring(., 9, 1)) and contains('0123456789', substring(., 10, 1)) or substring(., 9, 1) = '2' and contains('0123', substring(., 10, 1))) and contains('012345', substring(., 11, 1)) and contains('0123456789', substring(., 12, 1)) and (string-length(.) = 12 or string-length(.) = 17 and contains('+-', substring(., 13, 1)) and contains('01', substring(., 14, 1)) and contains('0123456789', substring(., 15, 1)) and contains('012345', substring(., 16, 1)) and contains('0123456789', substring(., 17, 1)))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-e8553fb7564d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $a n'est pas permise.</diagnostic>
    <diagnostic id="fr-cca0816fcb57" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $a figure exactement une fois.</diagnostic>
    <diagnostic id="fr-e0419102d249" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 1 ou 2, $a figure au moins 2 fois.</diagnostic>
    <diagnostic id="fr-e8324bd5f772" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';034=adefgjkmnprxyz236;035=a6;036=ab6;037=ab36;038=a6;040=abc6;041=236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-338091463586" xml:lang="fr"><value-of select="$tag"/> $a (Catégorie d'échelle) admet : a, b ou z. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(. = 'a' or . = 'b' or . = 'z')])[1]"/> ».</diagnostic>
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
    <diagnostic id="fr-34ac648d0101" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $a est présente, $b est obligatoire.</diagnostic>
    <diagnostic id="fr-5daf4dc044b1" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-bdea73fe164e" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 7, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-d587fbefe10d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';043=6;044=6;045=6;046=abcdejklmnop236;047=2;048=2;050=b36;051=abc;052=a26;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-937ec677c2e6" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque l'on ne trouve pas de $b, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-c82bf4607fd5" xml:lang="fr"><value-of select="$tag"/> $a (Code de la période de temps) admet : deux codes du tableau des périodes de temps, comme x5x6 ou t-v-. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4 and (substring(., 1, 1) = 'a' and contains('0-', substring(., 2, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 1, 1)) and contains('0123456789-', substring(., 2, 1))) and (substring(., 3, 1) = 'a' and contains('0-', substring(., 4, 1)) or contains('bcdefghijklmnopqrstuvwxy', substring(., 3, 1)) and contains('0123456789-', substring(., 4, 1))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-08e62f99a997" xml:lang="fr"><value-of select="$tag"/> $b (Période de temps structurée : de 9999 avant J.-C. et après J.-C.) admet : c (av. J.-C.) ou d (apr. J.-C.), puis aaaa, aaaamm, aaaammjj ou aaaammjjhh. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(contains('cd', substring(., 1, 1)) and translate(substring(., 2, 4), '0123456789', '') = '' and (string-length(.) = 5 or (substring(., 6, 1) = '0' and contains('123456789', substring(., 7, 1)) or substring(., 6, 1) = '1' and contains('012', substring(., 7, 1))) and (string-length(.) = 7 or (substring(., 8, 1) = '0' and contains('123456789', substring(., 9, 1)) or contains('12', substring(., 8, 1)) and contains('0123456789', substring(., 9, 1)) or substring(., 8, 1) = '3' and contains('01', substring(., 9, 1))) and (string-length(.) = 9 or string-length(.) = 11 and (contains('01', substring(., 10, 1)) and contains('0123456789', substring(., 11, 1)) or substring(., 10, 1) = '2' and contains('0123', substring(., 11, 1)))))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-77db0c55c4c6" xml:lang="fr"><value-of select="$tag"/> $c (Période de temps structurée : antérieure à 9999 avant J.-C.) admet : un nombre d'années, en chiffres seulement. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9aed28f6479b" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $b et $c ne sont pas permises.</diagnostic>
    <diagnostic id="fr-efcc39ff28a3" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $b et $c figurent exactement une fois au total.</diagnostic>
    <diagnostic id="fr-b2e40ab7c9ca" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 1, $b et $c figurent au moins 2 fois au total.</diagnostic>
    <diagnostic id="fr-b7d415f232f6" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 2, $b et $c figurent exactement 2 fois au total.</diagnostic>
    <diagnostic id="fr-aec9ad75563d" xml:lang="fr"><value-of select="$tag"/> $a (Code du type de date) admet : i, k, m, n, p, q, r, s, t ou x. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(contains(' i k m n p q r s t x ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-ad0ea7bdbb40" xml:lang="fr">Lorsque le second indicateur est # et l'on ne trouve pas de $2, <value-of select="$tag"/> $a (Code de forme musicale) admet : an, bd, bg, bl, bt, ca, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fl, fm, ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, nn, op, or, ov, pg, pm, po, pp, pr, ps, pt, pv, rc, rd, rg, ri, rp, rq, sd, sg, sn, sp, st, su, sy, tc, tl, ts, uu, vi, vr, wz, za, zz ou ||. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(contains(' an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fl fm ft gm hy jz mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sd sg sn sp st su sy tc tl ts uu vi vr wz za zz || ', concat(' ', ., ' ')) and not(contains(., ' ')))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-fc765a50362d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';055=ab26;060=b6;061=bc;066=ab;070=b6;071=b;072=a26;074=a;080=ab26;082=bmq26;083=mq26;084=bq26;085=6;086=a26;088=a6;100=abdflqtu26;110=afltu26;111=aflqtu26;130=afhlort26;210=ab6;211=a6;212=a6;214=a6;222=ab6;240=afhlor26;241=ah;242=abchy6;243=afhlor6;245=abcfghsz6;246=abfhi56;247=abfhx6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-7bde770b6a96" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas 6, 7, 8 ou 9, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-e535ffe33a86" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque $r est présente, $s et $t figurent au moins une fois au total.</diagnostic>
    <diagnostic id="fr-ac3cd83d7b64" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est #, $2 est obligatoire.</diagnostic>
    <diagnostic id="fr-8ace7714871e" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas #, $2 n'est pas permise.</diagnostic>
    <diagnostic id="fr-6616ba99cc91" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 0, $b n'est pas permise.</diagnostic>
    <diagnostic id="fr-4758f85e9bc8" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur n'est pas #, $i n'est pas permise.</diagnostic>
    <diagnostic id="fr-a3c3e47998a0" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 0 ou 1, $f n'est pas permise.</diagnostic>
    <diagnostic id="fr-f8ab023d7ea5" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';250=ab36;251=236;254=a6;255=abcdefg6;256=a6;257=26;258=ab6;260=d36;261=6;262=abckl6;263=a6;264=36;265=6;270=bcdefghi6;300=be36;301=abcdef;302=a;303=a;304=a;305=abcdefmn6;306=6;307=ab6;308=abcdef6;310=ab026;315=6;321=ab026;334=ab26;335=ab236;336=236;337=236;338=236;340=236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-c31474dde903" xml:lang="fr"><value-of select="$tag"/> $a (Date de publication anticipée) admet : une date, aaaamm ou l'ancienne forme aamm, avec un trait d'union pour chaque chiffre inconnu. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(translate(substring(., 1, 2), '0123456789-', '') = '' and string-length(.) &gt;= 4 and string-length(.) &lt;= 6 and string-length(.) mod 2 = 0 and translate(substring(., 3, string-length(.) - 4), '0123456789-', '') = '' and (substring(substring(., string-length(.) - 1), 1, 1) = '0' and contains('123456789', substring(substring(., string-length(.) - 1), 2, 1)) or substring(substring(., string-length(.) - 1), 1, 1) = '1' and contains('012', substring(substring(., string-length(.) - 1), 2, 1)) or substring(., string-length(.) - 1) = '--'))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-95cdfd763742" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le second indicateur est 7, $i est obligatoire.</diagnostic>
    <diagnostic id="fr-af03a0083ec2" xml:lang="fr"><value-of select="$tag"/> $a (Durée d'exécution) admet : une durée, hhmmss. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 6 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-dc1779c063dc" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';341=a236;342=abcdghijklmnopqrstuvw26;343=abcdefghi6;344=236;345=236;346=236;347=236;348=236;350=6;351=c36;352=adefgiq6;353=236;355=adefgh6;357=a6;361=aklsy356;362=az6;363=abcdefghijklmuv68;365=abcdefghijkm26;366=abcdefgjkm26;370=st236;377=236;380=236;381=236;382=rst236;383=de236;384=a36;385=mn236;386=mn236;387=236;388=236;400=abdfglqtuvx6;410=acfgltuvx6;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-ef7380c99a48" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur n'est pas 1, $z n'est pas permise.</diagnostic>
    <diagnostic id="fr-74f05c9d5d7e" xml:lang="fr"><value-of select="$tag"/> $f (Prix en vigueur à partir du) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'f'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-b0dbe78f96e6" xml:lang="fr"><value-of select="$tag"/> $g (Prix en vigueur jusqu'au) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-a408d0e7102c" xml:lang="fr"><value-of select="$tag"/> $b (Date exacte de publication) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2ac8a482fcbb" xml:lang="fr"><value-of select="$tag"/> $d (Date prévue de la prochaine disponibilité) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d7a58b1fce9a" xml:lang="fr"><value-of select="$tag"/> $g (Date d'épuisement) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9b9b327f5891" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';411=acdfglqtuvx6;440=avx6;490=l36;500=a356;501=a56;502=abcd6;503=a6;504=ab6;505=a6;506=aq2356;507=ab6;508=a36;510=abcx36;511=a36;512=a6;513=ab6;514=adefim6;515=az6;516=a6;517=a;518=a36;520=abcz236;521=b36;522=a6;523=ab6;524=a236;525=az6;526=abcdi56;527=a6;530=abcdz36;532=a36;533=ade3567;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-ff70771e0ecc" xml:lang="fr"><value-of select="$tag"/> $7 (Éléments de données de longueur fixe de reproduction) admet : 15 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = '7'][not(string-length(.) = 15)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-b22fa0fb1a0f" xml:lang="fr"><value-of select="$tag"/> $7/00 (Type de date et statut de publication) admet : b, c, d, e, i, k, m, n, p, q, r, s, t, u ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('bcdeikmnpqrstu|', substring(., 1, 1)) or not(string-length(.) = 15))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-18904b1db13e" xml:lang="fr"><value-of select="$tag"/> $7/01-04 (Date 1) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 2, 4), ' 0123456789u', '') = '' or substring(., 2, 4) = '||||' or not(string-length(.) = 15))])[1], 2, 4)"/> ».</diagnostic>
    <diagnostic id="fr-f1d0fe1b8a56" xml:lang="fr"><value-of select="$tag"/> $7/05-08 (Date 2) admet : #, 0-9, u ou ||||. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(translate(substring(., 6, 4), ' 0123456789u', '') = '' or substring(., 6, 4) = '||||' or not(string-length(.) = 15))])[1], 6, 4)"/> ».</diagnostic>
    <diagnostic id="fr-92af15b05f69" xml:lang="fr"><value-of select="$tag"/> $7/12 (Périodicité) admet : #, a, b, c, d, e, f, g, h, i, j, k, m, n, q, s, t, u, w, z ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdefghijkmnqstuwz|', substring(., 13, 1)) or not(string-length(.) = 15))])[1], 13, 1)"/> ».</diagnostic>
    <diagnostic id="fr-142d94073f73" xml:lang="fr"><value-of select="$tag"/> $7/13 (Régularité) admet : #, n, r, u, x ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains(' nrux|', substring(., 14, 1)) or not(string-length(.) = 15))])[1], 14, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5b7759061459" xml:lang="fr"><value-of select="$tag"/> $7/14 (Support matériel du document) admet : #, a, b, c, d, f, o, q, r, s ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains(' abcdfoqrs|ghiz', substring(., 15, 1)) or not(string-length(.) = 15))])[1], 15, 1)"/> ».</diagnostic>
    <diagnostic id="fr-881051519e4f" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';534=abcelmpt36;535=ag36;536=a6;537=a6;538=ai36;540=abcdq2356;541=abcdefh356;542=abcgijlmoqrs36;543=a6;544=36;545=ab6;546=az36;547=az6;550=az6;552=abcdghijklmn6;555=acd36;556=a6;561=ab356;562=356;563=a356;565=a36;567=a26;570=az6;580=az56;581=a36;582=a6;583=a2356;584=356;585=a356;586=a36;588=a56;600=abdfhloqrtu236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-bbbdf00811f2" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';610=afhlortu236;611=afhlqtu236;630=afhlort236;647=ad236;648=a236;650=abcd236;651=a236;652=a;653=56;654=236;655=a2356;656=ak236;657=a236;658=acd26;662=bd26;688=a236;700=abdfhloqrtux2356;705=abdfhlorst;710=afhlortux2356;711=afhlqtux2356;715=afhlorstu;720=a56;730=afhlortx2356;740=ah56;751=a236;752=bd26;753=abc26;754=26;755=a236;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-9822d94a95d7" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';758=a2356;760=abcdhmqstxy67;762=abcdhmqstxy67;765=abcdhmqstuxy67;767=abcdhmqstuxy67;770=abcdhmqstuxy67;772=abcdhmqstuxy67;773=abdhmpqstuxy3567;774=abcdhmstuxy567;775=abcdefhmqstuxy67;776=abcdhmqstuxy67;777=abcdhmqstuxy67;780=abcdhmqstuxy67;785=abcdhmqstuxy67;786=abcdhjmpstuvxy67;787=abcdhmstuxy567;788=abdestx56;800=abdfhloqrtuvx2367;810=afhlortuvx2367;811=afhlqtuvx2367;830=afhlortvx2367;840=ahv;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-bcb58b246148" xml:lang="fr"><value-of select="$tag"/> $7 (Sous-zone de contrôle) admet : de 1 à 4 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0dbdb98b1630" xml:lang="fr"><value-of select="$tag"/> $7/00 (Type de la vedette principale) admet : c, m, n, p, u ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('cmnpu|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0ded93298cd6" xml:lang="fr"><value-of select="$tag"/> $7/01 (Forme du nom) admet : 0, 1, 2, 3, n ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('0123n|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-5b178cd73944" xml:lang="fr"><value-of select="$tag"/> $7/02 (Type de notice) admet : a, c, d, e, f, g, i, j, k, m, o, p, r, t ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|b', substring(., 3, 1)) or string-length(.) &lt;= 2 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 3, 1)"/> ».</diagnostic>
    <diagnostic id="fr-cd304e7583aa" xml:lang="fr"><value-of select="$tag"/> $7/03 (Niveau bibliographique) admet : a, b, c, d, i, m, s ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('abcdims|p', substring(., 4, 1)) or string-length(.) &lt;= 3 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 4))])[1], 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-be74a0678d10" xml:lang="fr"><value-of select="$tag"/> $7 (Sous-zone de contrôle) admet : 1 ou 2 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = '7'][not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-b2e5c1c2ff1d" xml:lang="fr"><value-of select="$tag"/> $7/00 (Type de notice) admet : a, c, d, e, f, g, i, j, k, m, o, p, r, t ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('acdefgijkmoprt|', substring(., 1, 1)) or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-6eb2b30aa5ad" xml:lang="fr"><value-of select="$tag"/> $7/01 (Niveau bibliographique) admet : a, b, c, d, i, m, s ou |. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = '7'][not(contains('abcdims|', substring(., 2, 1)) or string-length(.) &lt;= 1 or not(string-length(.) &gt;= 1 and string-length(.) &lt;= 2))])[1], 2, 1)"/> ».</diagnostic>
    <diagnostic id="fr-db5d404c4aef" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';841=abe;842=a6;843=ade3567;844=a6;845=abcdq2356;850=bde;851=abcdefg36;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-9d6ab8a0efe0" xml:lang="fr"><value-of select="$tag"/> $a (Type de notice) admet : 4 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'a'][not(string-length(.) = 4)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9274596c86fd" xml:lang="fr"><value-of select="$tag"/> $a/00 (Type de notice) admet : u, v, x ou y. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'a'][not(contains('uvxy', substring(., 1, 1)) or not(string-length(.) = 4))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-1b85c9017f1a" xml:lang="fr"><value-of select="$tag"/> $a/01-02 (Positions de caractère non définies) admet : #. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'a'][not(translate(substring(., 2, 2), ' ', '') = '' or not(string-length(.) = 4))])[1], 2, 2)"/> ».</diagnostic>
    <diagnostic id="fr-372f4a23a470" xml:lang="fr"><value-of select="$tag"/> $a/03 (Système de codage des caractères) admet : # ou a. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'a'][not(contains(' a', substring(., 4, 1)) or not(string-length(.) = 4))])[1], 4, 1)"/> ».</diagnostic>
    <diagnostic id="fr-0e4cedbcba7d" xml:lang="fr"><value-of select="$tag"/> $b (Éléments de données de longueur fixe) admet : 32 caractères. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'b'][not(string-length(.) = 32)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-02ca9f1ad102" xml:lang="fr"><value-of select="$tag"/> $e (Niveau d'enregistrement) admet : 1 caractère. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'e'][not(string-length(.) = 1)])[1]"/> ».</diagnostic>
    <diagnostic id="fr-acb2473998e3" xml:lang="fr"><value-of select="$tag"/> $e/00 (Niveau d'enregistrement) admet : 1, 2, 3, 4, 5, m, u ou z. Valeur trouvée : « <value-of select="substring((marc:subfield[@code = 'e'][not(contains('12345muz', substring(., 1, 1)) or not(string-length(.) = 1))])[1], 1, 1)"/> ».</diagnostic>
    <diagnostic id="fr-68df84a1c13f" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';852=ahjlnpqt2368;853=abcdefghijklmnptwx368;854=abcdefghijklmnptwx368;855=abcdefghijklmnptwx368;856=jkop2367;857=bcdf23567;863=abcdefghijklmnpqtw68;864=abcdefghijklmnpqtw68;865=abcdefghijklmnpqtw68;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-21959ea0084a" xml:lang="fr"><value-of select="$tag"/> $f (Qualificatif d'emplacement codé) admet : l ou p, le nombre d'unités s'il y a lieu, puis e, i, m, s, w ou y, comme l2y. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'f'][not(contains('lp', substring(., 1, 1)) and string-length(.) &gt;= 2 and string-length(.) &lt;= 3 and translate(substring(., 2, string-length(.) - 2), '123456789 ', '') = '' and contains('eimswy', substring(., string-length(.) - 0)))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-f004a332b2ad" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de séquence) admet : un nombre, comme 1 ou 1.5. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), '0123456789', '') = ''))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-2aa92505a00b" xml:lang="fr"><value-of select="$tag"/> $u (Unités bibliographiques par niveau supérieur suivant) admet : und, var ou un nombre de parties. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'u'][not(. = 'und' or . = 'var' or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0cb375c29f84" xml:lang="fr"><value-of select="$tag"/> $v (Continuité de la numérotation) admet : c ou r. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'v'][not(. = 'c' or . = 'r')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1a50e8d1c6e5" xml:lang="fr"><value-of select="$tag"/> $w (Périodicité) admet : a, b, c, d, e, f, g, h, i, j, k, m, q, s, t, w, x ou un nombre de livraisons par année. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'w'][not(contains(' a b c d e f g h i j k m q s t w x ', concat(' ', ., ' ')) and not(contains(., ' ')) or string-length(.) &gt;= 1 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-9c3e4c0d9136" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, comme 1. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-c7ca01a8600c" xml:lang="fr"><value-of select="$tag"/> $w (Indicateur d'interruption) admet : g ou n. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'w'][not(. = 'g' or . = 'n')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-fd0c87226812" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, un point et un numéro de séquence, comme 1.3. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d52b7eb22378" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after(';866=a26;867=a26;868=a26;876=at368;877=at368;878=at368;881=36;882=6;883=acdqux;884=agkq;885=abcd25;887=a2;', concat(';', $tag, '=')), ';'), @code)))])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-6c85967e80bc" xml:lang="fr"><value-of select="$tag"/> $8 (Numéro de liaison de zone et de séquence) admet : un numéro de liaison, comme 0 ou 1. Valeur trouvée : « <value-of select="(marc:subfield[@code = '8'][not(string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2, 1)) or substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 1, 1) = '.' and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))) &gt;= 1 and (string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 0 or string-length(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1))))) = 2 and substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '\' and contains('acprux', substring(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2 + string-length(substring-before(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), substring(translate(concat(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0123456789', ''), 1, 1)))), 2), ' '), '0123456789', ''), 1, 1)))), 2, 1)))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-37e1f06cfc84" xml:lang="fr"><value-of select="$tag"/> $d (Date d'acquisition) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-456b6e4e2571" xml:lang="fr"><value-of select="$tag"/> $c (Niveau de fiabilité) admet : un nombre de 0 à 1. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'c'][not(string-length(.) = 1 and . = '0' or substring(., 1, 1) = '1' and (string-length(.) = 1 or contains('.,', substring(., 2, 1)) and string-length(.) &gt;= 3 and translate(substring(., 3), '0', '') = '') or string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))) &lt;= 1 and contains('.,', substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 1, 1)) and string-length(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1))))) &gt;= 2 and translate(substring(substring(., 1 + string-length(substring-before(concat(., ' '), substring(translate(concat(., ' '), '0', ''), 1, 1)))), 2), '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-3a14cce6910d" xml:lang="fr"><value-of select="$tag"/> $d (Date de création) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-dcd27305bc45" xml:lang="fr"><value-of select="$tag"/> $x (Date de fin de la validité) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'x'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-1ec1f2772cc0" xml:lang="fr"><value-of select="$tag"/> $g (Date et heure de la conversion) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'g'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-18098f77d42a" xml:lang="fr"><value-of select="$tag"/> $d (Date de la génération) admet : une date, aaaammjj. Valeur trouvée : « <value-of select="(marc:subfield[@code = 'd'][not(string-length(.) = 8 and translate(., '0123456789', '') = '')])[1]"/> ».</diagnostic>
    <diagnostic id="fr-e121d2fd7ede" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Lorsque le premier indicateur est 0, $a n'est pas permise.</diagnostic>
    <diagnostic id="fr-7d2335466755" xml:lang="fr">880 (Graphie alternative) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][@code = preceding-sibling::marc:subfield/@code])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-3b81870e886c" xml:lang="fr">880 $6 (Liaison) admet : une étiquette, un trait d'union et un numéro d'occurrence, puis l'écriture et l'orientation s'il y a lieu, comme 245-01 ou 245-01/(3/r. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][not(translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and substring(., 4, 1) = '-' and string-length(.) &gt;= 4 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &gt;= 2 and string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))) &lt;= 3 and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 1 and translate(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 1, 1) = '/' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 1 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 2 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or contains('$()', substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 1)) and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 3 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 4 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 4, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 4), 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 5 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 6 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 6, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 7 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 8 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 8), '‎‏', '') = '') or translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 2, 3), '0123456789', '') = '' and (string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 4 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 5 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5), '‎‏', '') = '' or substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 5, 2) = '/r' and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &gt;= 6 and string-length(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1))))) &lt;= 7 and translate(substring(substring(., 5 + string-length(substring-before(concat(substring(., 5), ' '), substring(translate(concat(substring(., 5), ' '), '0123456789', ''), 1, 1)))), 7), '‎‏', '') = ''))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-d127bf04732a" xml:lang="fr">880 (Graphie alternative) : $6 est obligatoire.</diagnostic>
    <diagnostic id="fr-882fc46b4b30" xml:lang="fr">880 $6 doit commencer par l'étiquette d'une zone de données, un trait d'union et un numéro. Valeur trouvée : « <value-of select="(marc:subfield[@code = '6'][1][not(substring(., 4, 1) = '-' and contains('0123456789', substring(., 5, 1)) and string-length(.) &gt;= 5 and (contains(' 010 011 013 015 016 017 018 020 022 023 024 025 026 027 028 030 031 032 033 034 035 036 037 038 040 041 042 043 044 045 046 047 048 050 051 052 055 060 061 066 070 071 072 074 080 082 083 084 085 086 087 088 100 110 111 130 210 211 212 214 222 240 241 242 243 245 246 247 250 251 254 255 256 257 258 260 261 262 263 264 265 270 300 301 302 303 304 305 306 307 308 310 315 321 334 335 336 337 338 340 341 342 343 344 345 346 347 348 350 351 352 353 355 357 361 362 363 365 366 370 377 380 381 382 383 384 385 386 387 388 400 410 411 440 490 500 501 502 503 504 505 506 507 508 510 511 512 513 514 515 516 517 518 520 521 522 523 524 525 526 527 530 532 533 534 535 536 537 538 540 541 542 543 544 545 546 547 550 552 555 556 561 562 563 565 567 570 580 581 582 583 584 585 586 588 600 610 611 630 647 648 650 651 652 653 654 655 656 657 658 662 680 681 683 688 700 705 710 711 715 720 730 740 751 752 753 754 755 758 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 788 800 810 811 830 840 841 842 843 844 845 850 851 852 853 854 855 856 857 863 864 865 866 867 868 870 871 872 873 876 877 878 881 882 883 884 885 886 887 ', concat(' ', substring(., 1, 3), ' ')) or translate(substring(., 1, 3), '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', '') = '' and (string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 1, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 2, 1)) or string-length(substring(., 1, 3)) = 3 and contains('9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz', substring(substring(., 1, 3), 3, 1))) and not(contains(' LDR 490 ', concat(' ', substring(., 1, 3), ' ')))))])[1]"/> ».</diagnostic>
    <diagnostic id="fr-0a1089646b2b" xml:lang="fr">La zone que désigne $6 est absente, ou ne renvoie pas à celle-ci par le même numéro. Valeur trouvée : « <value-of select="$link-880"/> ».</diagnostic>
    <diagnostic id="fr-22f68ad2166d" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Un code de sous-zone n'est pas défini. Valeur trouvée : « <value-of select="(marc:subfield[not(contains($codes, @code) or not($codes) or contains($local-codes, @code) or @code = '6')])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-de417899bb51" xml:lang="fr"><value-of select="$tag"/> (<value-of select="substring-before(substring-after($label-fr-by-tag, concat('§', $tag, '=')), '§')"/>) : Une sous-zone non répétable est répétée. Valeur trouvée : « <value-of select="(marc:subfield[position() &gt; 1][not(not(@code = preceding-sibling::marc:subfield/@code) or not(contains(substring-before(substring-after($unrepeatable-by-tag, concat('§', $tag, '=')), '§'), @code)) or @code = '6')])[1]/@code"/> ».</diagnostic>
    <diagnostic id="fr-987ff5577b2b" xml:lang="fr"><value-of select="$tag"/> $a (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-52c8b173a2e2" xml:lang="fr"><value-of select="$tag"/> $a (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-d173f53dd9f2" xml:lang="fr"><value-of select="$tag"/> $l (ISSN-L) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-0b863632509e" xml:lang="fr"><value-of select="$tag"/> $a (ISSN de regroupement) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-2e694f3ea10e" xml:lang="fr">Lorsque le premier indicateur est 3, <value-of select="$tag"/> $a (Numéro ou code normalisé) admet : un chiffre de contrôle EAN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-e9ef2eb6556f" xml:lang="fr"><value-of select="$tag"/> $x (Numéro international normalisé des publications en série) admet : un chiffre de contrôle ISSN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
    <diagnostic id="fr-f577edd2b3a2" xml:lang="fr"><value-of select="$tag"/> $z (Numéro international normalisé des livres) admet : un chiffre de contrôle ISBN valide. Valeur trouvée : « <value-of select="."/> ».</diagnostic>
  </diagnostics>
</schema>
