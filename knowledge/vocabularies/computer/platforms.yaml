# Games machines, recognised by the clue `platform-<key>`. Where two clues match, the longer match wins.
#   name: as the genre "Videojuego para …" gives it. baq: the name with its Basque ending.
#   system: the name for 538, where it differs.
#   carrier: what its games come on (see carriers.yaml).
#   family: its name also heads those of later models, so it counts only where no model is named.
#   listed: false for a machine that the network's list of 2017 lacks; its genre follows the same pattern.
ds: {name: Nintendo DS, baq: Nintendo DSrako, carrier: card}
3ds: {name: Nintendo 3DS, baq: Nintendo 3DSrako, carrier: card}
pc: {name: PC, baq: PCrako, console: false}
wii: {name: Wii, baq: Wiirako, carrier: wii}
wii-u: {name: Wii U, baq: Wii Urako, carrier: wii}
ps2: {name: PS2, baq: PS2rako, carrier: dvd-rom}
ps3: {name: PS3, baq: PS3rako, carrier: blu-ray}
ps4: {name: PS4, baq: PS4rako, carrier: blu-ray}
psp: {name: PSP, baq: PSPrako, system: PSP (PlayStation Portable), carrier: umd}
vita: {name: PSVita, baq: PSVitarako, carrier: card}
xbox-one: {name: Xbox One, baq: Xbox Onerako, carrier: blu-ray}
xbox-360: {name: Xbox 360, baq: Xbox 360rako, carrier: dvd-rom}

ps5: {name: PS5, baq: PS5erako, carrier: blu-ray, listed: false}
switch: {name: Nintendo Switch, baq: Nintendo Switcherako, carrier: card, listed: false}
switch-2: {name: Nintendo Switch 2, baq: Nintendo Switch 2rako, carrier: card, listed: false}
xbox-series: {name: Xbox Series X, baq: Xbox Series Xrako, carrier: blu-ray, listed: false}
xbox: {name: Xbox, baq: Xboxerako, carrier: dvd-rom, family: true, listed: false}
ps1: {name: PlayStation, baq: PlayStationerako, carrier: cd-rom, family: true, listed: false}
gamecube: {name: GameCube, baq: GameCuberako, listed: false}
game-boy: {name: Game Boy, baq: Game Boyrako, carrier: cartridge, listed: false}
game-boy-advance: {name: Game Boy Advance, baq: Game Boy Advancerako, carrier: cartridge, listed: false}
dreamcast: {name: Dreamcast, baq: Dreamcasterako, listed: false}
mac: {name: Mac, baq: Macerako, console: false, listed: false}
