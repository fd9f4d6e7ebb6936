# Performing bodies and festivals with a name in each language: one is the heading and the other its 9XX twin.
- {spa: Orfeón Donostiarra, baq: Donostiako Orfeoia}
- {spa: Orfeón Pamplonés, baq: Iruñeko Orfeoia}
- {spa: Orquesta Sinfónica de Euskadi, baq: Euskadiko Orkestra Sinfonikoa}
- {spa: Orquesta Sinfónica de Bilbao, baq: Bilbao Orkestra Sinfonikoa}
- {spa: Orquesta Sinfónica de Navarra, baq: Nafarroako Orkestra Sinfonikoa}
- {spa: Joven Orquesta de Euskal Herria, baq: Euskal Herriko Gazte Orkestra}
- {spa: Sociedad Coral de Bilbao, baq: Bilboko Koral Elkartea}
- {spa: Asociación Bilbaína de Amigos de la Ópera, baq: Opera Lagunen Bilboko Elkartea}
- {spa: Quincena Musical de San Sebastián, baq: Donostiako Musika Hamabostaldia}
