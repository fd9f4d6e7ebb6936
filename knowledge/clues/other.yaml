issue: ['n\.? ?[º°o]', 'num(?:ero)?', 'nr', 'n', 'zk', 'zenb(?:akia)?', 'alea', 'number', 'issue']
volume: ['vol(?:umen|um|ume)?', 'v', 'tomo', 't', 'libk', 'liburukia']
# A credit for these is the packaging's, not the work's.
packaging: ['caratula', 'cubierta', 'portada', 'funda', 'azal\w*', 'coberta', 'cover', 'sleeve', 'maquet\w+']
