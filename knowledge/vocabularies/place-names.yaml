# Places as headings name them (rc 15.2.1B-C; Basque forms after Euskaltzaindia).
# An entry is "Spanish / Basque / other forms", or one name where both languages agree.
# Places of the Basque Country, whose public bodies have a name in each language.
basque: >-
  Euskadi / Euskadi / País Vasco / Comunidad Autónoma del País Vasco / Euskal Autonomia Erkidegoa; Álava / Araba; Bizkaia / Bizkaia / Vizcaya;
  Gipuzkoa / Gipuzkoa / Guipúzcoa; Navarra / Nafarroa / Comunidad Foral de Navarra; Bilbao / Bilbo; San Sebastián / Donostia / Donostia-San Sebastián;
  Vitoria / Gasteiz / Vitoria-Gasteiz; Pamplona / Iruñea / Iruña / Pamplona-Iruña; Bayona / Baiona / Bayonne; Biarritz / Miarritze; Hendaya / Hendaia / Hendaye;
  San Juan de Luz / Donibane Lohizune / Saint-Jean-de-Luz; Estella / Lizarra / Estella-Lizarra; Tudela / Tutera; Sangüesa / Zangoza; Olite / Erriberri; Alsasua / Altsasu;
  Roncesvalles / Orreaga; Puente la Reina / Gares; Burlada / Burlata; Villava / Atarrabia; Laguardia / Guardia; Llodio / Laudio; Salvatierra / Agurain; Labastida / Bastida;
  Mondragón / Arrasate / Arrasate-Mondragón; Orduña / Urduña; Trucíos / Turtzioz; Carranza / Karrantza; Villabona / Villabona-Amasa;
  Hondarribia / Hondarribia / Fuenterrabía; Errenteria / Errenteria / Rentería; Barakaldo / Barakaldo / Baracaldo; Getxo / Getxo / Guecho; Oñati / Oñati / Oñate;
  Bergara / Bergara / Vergara; Zarautz / Zarautz / Zarauz; Santurtzi / Santurtzi / Santurce; Gernika-Lumo; Irun;
  Abadiño; Amorebieta-Etxano; Amurrio; Andoain; Aretxabaleta; Arrigorriaga; Artziniega; Astigarraga; Ataun; Azkoitia; Azpeitia; Bakio; Balmaseda; Basauri; Baztan; Beasain;
  Bera; Berango; Bermeo; Berriz; Deba; Derio; Durango; Eibar; Elgoibar; Elorrio; Erandio; Ermua; Eskoriatza; Etxebarri; Galdakao; Gernika; Getaria; Gorliz; Güeñes; Hernani;
  Ibarra; Igorre; Iurreta; Lasarte-Oria; Lazkao; Legazpi; Leioa; Leitza; Lekeitio; Lesaka; Lezo; Markina-Xemein; Mundaka; Mungia; Muskiz; Mutriku; Oiartzun; Ondarroa;
  Ordizia; Orio; Ortuella; Pasaia; Plentzia; Portugalete; Segura; Sestao; Sondika; Sopela; Soraluze; Tafalla; Tolosa; Trapagaran; Urnieta; Urretxu; Usurbil; Zaldibar;
  Zalla; Zamudio; Zestoa; Zumaia; Zumarraga
other: >-
  España / Espainia / Espanya / Spain / Espagne / Reino de España; Francia / Frantzia / France / França; Alemania / Alemania / Deutschland / Germany; Italia / Italia / Italy;
  Gran Bretaña / Britainia Handia / Reino Unido / Erresuma Batua / United Kingdom / Great Britain; Inglaterra / Ingalaterra / England; Escocia / Eskozia / Scotland;
  Estados Unidos / Ameriketako Estatu Batuak / Estados Unidos de América / United States / USA; Suiza / Suitza; Suecia / Suedia; Noruega / Norvegia; Dinamarca / Danimarka;
  Bélgica / Belgika; Países Bajos / Herbehereak; Grecia / Grezia; Rusia / Errusia; Rumanía / Errumania; Hungría / Hungaria; República Checa / Txekia; Turquía / Turkia;
  Ucrania / Ukraina; Croacia / Kroazia; Marruecos / Maroko; Argelia / Aljeria; Túnez / Tunisia; Egipto; Sudáfrica / Hegoafrika; China / Txina; Japón / Japonia; Irak; Irán / Iran;
  Canadá / Kanada / Canada; México / Mexiko; Cuba / Kuba; Colombia / Kolonbia; Chile / Txile; Perú / Peru; Ecuador / Ekuador; Uruguay / Uruguai; Paraguay / Paraguai;
  Nicaragua / Nikaragua; Panamá / Panama; Portugal; Argentina; Brasil; Venezuela; Bolivia; Irlanda; Austria; Polonia; Finlandia; Europa; África / Afrika; América / Amerika; Asia;
  Andalucía / Andaluzia; Aragón / Aragoi; Asturias; Baleares / Balearrak / Illes Balears / Islas Baleares; Canarias / Kanariak; Cantabria / Kantabria; Castilla / Gaztela;
  Castilla y León / Gaztela eta Leon; Castilla-La Mancha / Gaztela-Mantxa; Cataluña / Katalunia / Catalunya; Comunidad Valenciana / Valentziako Erkidegoa; Extremadura;
  Galicia / Galizia; La Rioja / Errioxa; Murcia / Murtzia; Córcega / Korsika; Prusia; Macedonia / Mazedonia; Pirineos / Pirinioak;
  Madrid / Madril; Barcelona / Bartzelona; Valencia / Valentzia; Málaga / Malaga; Córdoba / Kordoba; Cádiz / Cadiz; Jaén / Jaen; Gijón / Gijon; León / Leon; Ávila / Avila;
  Almería / Almeria; Cáceres / Caceres; Alicante / Alacant; Santiago de Compostela; París / Paris; Londres / Londres / London; Roma / Erroma / Rome; Berlín / Berlin;
  Bruselas / Brusela / Bruxelles; Ginebra / Geneva / Genève; Burdeos / Bordele / Bordeaux; Estrasburgo / Estrasburgo / Strasbourg; Florencia / Florentzia / Firenze;
  Venecia / Venezia; Milán / Milan / Milano; Nápoles / Napoli; Moscú / Mosku; Varsovia; Cracovia / Krakovia; Estocolmo / Stockholm; Copenhague / Kopenhage; Múnich / Munich;
  Nueva York / New York; La Habana / Habana; Jerusalén / Jerusalem; Pekín / Pekin; Vaticano / Vatikanoa
# Basque forms in -ko that the ordinary endings do not give.
genitives: {Ameriketako Estatu Batuak: Ameriketako Estatu Batuetako, Britainia Handia: Britainia Handiko, Herbehereak: Herbehereetako, Iruñea: Iruñeko,
  Balearrak: Balearretako, Kanariak: Kanarietako, Vatikanoa: Vatikanoko, Eibar: Eibarko, Elgoibar: Elgoibarko, Zaldibar: Zaldibarko, Azpeitia: Azpeitiko, Azkoitia: Azkoitiko,
  Hondarribia: Hondarribiko, Portugal: Portugalgo}
