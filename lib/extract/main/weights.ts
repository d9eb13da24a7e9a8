// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.

/** Each `=weight` is followed by the words that have it. */
export const BOX_WORDS: string = `
=-4.2 footer
=-3.85 <footer
=-3.65 <aside
=-3.4 related
=-3.1 author
=-2.85 sidebar
=-2.65 <small
=-2.2 <figcaption
=-2.15 comment disclaimer faqs table
=-2.1 comments dialog footnote modal
=-1.95 <button <form
=-1.9 mini region
=-1.8 <header caption language
=-1.75 cookie window
=-1.7 byline
=-1.65 <figure <nav form
=-1.6 contentinfo testimonials
=-1.55 <a bar breadcrumb header img latest popular textwidget
=-1.5 depth excerpt most
=-1.45 info reviews start
=-1.4 categories nav thread
=-1.35 banner bio image menu widget
=-1.3 alt default eb head newsletter notice right
=-1.25 closed mobile navigation
=-1.2 <h1 copyright legal meta overlay
=-1.15 <noscript button code filter review tags vertical
=-1.1 <details headline model signup
=-1.05 <fieldset articles bb cta disclosure dropdown frame new space tool
=-1 alert ls media news posts rating seo subline
=-0.95 ot print wc
=-0.9 <section bg breadcrumbs btn empty figure gdpr pagination privacy social wa woocommerce
=-0.85 copy email end fl nw odd pro sources wm
=-0.8 actions color complementary div fg od options other pages rem
=-0.75 <label bookmark feedback mt popup promo slide stars tb
=-0.7 <time benefits cart consent gf kv location long low muted noscript ov popover products py
questions share shortcode size tag template thumbnail up vc
=-0.65 aside contact even gn guide mod primary recent sd sharing single three
=-0.6 <em about acc after as attachment cookies ee hidden inline links non nowrap prev subtext
teaser title
=-0.55 bottom brand close ep messages mode opt optin option out pa pc qp query quote rb respond
results side terms undefined wt
=-0.5 add ajax carousel component cursor expand external first fluid fn fx holder iw jp likes
middle ms not oi one order pointer reverse sdk stack topic uc un
=-0.45 <font attribution below clamp clearfix custom dark desc extras filters flyout in is legend
lightbox like login open resources rss sharedaddy show skin sp sr subscribe subscription third tip
txt wg
=-0.4 back bullets card cell children client ellipsis hp js lead loading loop metadata more multi
nd ow presentation profile ps ra sections similar swiper toc visual zone zp
=-0.35 <address ac account alignnone brands cont contributor de document example expert fade faq
group jx list ly no onetrust panel project published push resource ru scrollable shopify split
sponsored stacked standard star statement status tertiary trending youtube zx
=-0.3 all ap asset ax box case category classic collapse commentform config context core credits dc
error figcaption gform gutters icons images jetpack kc ku link lp msg nq offset pe ph placement
position raw rz sb screen slick software steps submenu swatch tablet td this toolbar tr work
=-0.25 <center <dd <dialog <div affiliate aligncenter animated availability big block blog bullet
cf column community conversion count cover cs ctas dek delivery dn ds dz ea explore fit flex foot
fu gd generic gi global guest has horizontal hq ko kommentar large law line node notify orange
overflow owl pdp pk plus qa qh question qx rx second service sf su subheading summary system tax tl
tw two ug ui unit us warning
=-0.2 ab ad alignwide animate attribute boxes clear cnt colophon cols company con controls da
danger day demo descr desk dyn ek er et float follow full gray hu ie industry inside internal
invisible jm jn jq kt lb legacy load modern mz os pop radius reader reading recommendation reset
sel selector set shipping skip small so source stat stats stretch surface tabpanel thumbnails tools
tx uppercase username ve views watch web wider widgets width
=-0.15 <code <ol additional address alignright am answers archive arrow authors background bd
before bloc blurb browser bt change check choice confirm cons elements ex facebook family fancy fix
format fullwidth gb gk google gravatars gw half hide ignore ih important infobox inset install item
job justify kf ld le left ll logged map margin mega mw navbar next nt online outside ox paper pink
podcast popmake pum qo refresh replies role rubric scrollbar scroller shape static subhead success
tab tight time timestamp topbar utility va viewport vk vs vu wi widgettitle xsmall zi
=-0.1 af arrows bfc bn book bu bv cate contained container datetime detail equal fz go grey
hierarchy ij interaction items label learn masthead mh nl note notification our own panels pos
premium promotion prompt ql qv rd registration report rg settings shariff ss subheader sy tagline
test tf transform tt um valign vf vq vv ws xe
=0.1 <b amount ca cloud collection descriptor development df embed ev forms high im level lu mail
management normal off oj only opacity or path pin pre qq readmore score shared solutions
testimonial tips trigger twitter variation view what zw
=0.15 <h6 <pre <ul agency ai amp apply aq ar badge bc blocks bo build buy bw ck class cn contain
css current design dh di direction disc editorial ff fi final fm font functions gallery gc gj ha
hentry hero hw intro key ki kx layout lines log mask module multiple na neutral noreferrer om on
overview page pq preview purple qe qw result reveal rf rp sale scale selected sh snippet stock
stories styled tabs th tiles timeline tracking ugc var why xc xlarge za
=0.2 <main accent accordion ace an bq call cat create dynamic eq examples featured from ft gr
health hf ig interactive justification kn landscape lazy lg lists owner pl po response round
security select slider slides spacer subheadline ta tn tooltip topics ts tweet ty uk ux value video
vr vx wl yl yp zh zk
=0.25 <article <dt <h5 <th aligned analytics cj constrained date dk dv dw ed experience fe free fs
hk ip landing listitem lk logo material minimal none object of part qb quick rel sec span started
tg uj ul wide your yui zu
=0.3 action ads anchor bf blockquote cats centered comparison embedded eo events fff fh focus
focusable grow home initial jw lang method mid parent pb populated pull pv python qu rich row sans
sc se section special st state text transparent underline weight wrapper xs yellow zq
=0.35 align area best bx circle condensed elementor entries fieldset flag flat ga green how hs ky
mj ml nested ny ol pad pg photo price pros regular ro story striped type ue
=0.4 admin boxed by common duration inner leading maincontent mo original package pf pr px qg rail
re spacing theme update viewer wpb yc yd
=0.45 aa at bz col content editable ele en for kg md mi noopener product qs services slot spec
tablist tp tu user
=0.5 <dl <strong <tr animation app building cc cmp comp compare cu element height kb ks pane pt rs
rte sect simple sl sn ud use vi word words wysiwyg
=0.55 <blockquote <table and cms cp editor el ez general hd ic iq iv labels lh notranslate pj
reference ring thumb xl
=0.6 child contents ec es fa feature grid gs hl live message post responsive rt shop to visible
white xm
=0.65 <span body calc collapsible entry indicator markdown mf styles toggle variant
=0.7 <td fr gradient picture pub rank specs
=0.75 <thead cab cl crawler enabled fw selection step the
=0.8 <summary border bp dd padding pricing prose read style typography zn
=0.85 <h4 builder cb clickable fd fill kk outline root
=0.9 break collapsed id medium
=0.95 data details information mv player transition
=1 index
=1.05 <li cards ef
=1.1 edit phone wp
=1.15 cli drawer feed heading main mx recipe
=1.25 highlight hover html wr
=1.3 <h3 bold
=1.35 black
=1.4 <h2 nm tile
=1.5 <p paragraph
=1.55 features
=1.65 <tbody name
=1.75 mr
`;

/** The same, for the words that a block starts with. */
export const TEXT_WORDS: string = `
=-1.65 our
=-1.6 |
=-1.25 artikel sie
=-1.2 cookies
=-1.05 we
=-1 ©
=-0.9 mehr products
=-0.85 table
=-0.8 news read
=-0.75 best book insurance latest website
=-0.7 newsletter
=-0.65 blog comments copyright find product
=-0.6 articles auch available loading more please shipping
=-0.55 ! account aus com personal related share this view
=-0.5 are at average by car compare email get order receive site um
=-0.45 all content d market now pm privacy rights sign starts stock stories subscribe use you
=-0.4 add article cookie dieser free here import information join let out page policy subject to
top under wireless writer zum
=-0.35 agree commercial further jetzt log mail noch offer pr rating re right s search service space
text us your
=-0.3 bei cart co connection days editor express follow for government guide home l life looking ma
member mit module only over purchase reply reserved th tour update world yes …
=-0.25 advice apple auf bank card certified china choosing contains copy december details don
enable english facebook feedback h hide ideal improve investment love main me microsoft miss must
next non november off on opt orders payment photo plan posts range scope select skip updates user
vary via vs whether winning wired » €
=-0.2 ? ago alle am apr base bit broad buy care choice closed club comment communications consent
create delivery discover discuss earn established flow founder functional image images inc included
ios joined le looks machines means media n names nov opportunity photos provide rate ready review
schon section see shoes shopping showing similar sit sleep standard stars tags technologies term
topics travel ultra up vertical views
=-0.15 about accessible act adjust administration ads adventure affiliate als alternatives amazing
american android app audience audio books break breaking browser button case categories ceo chat
comes comparing complete consumers covers current daily dedicated designed doesn download editorial
excellent explore exploring extensive fair finding friendly getty goes hard homes inbox individual
industry info intended javascript last learn little llc login look magazine mark menu messages
method mm navigation necessary or org organized os owned pack pair paul provided recommend refers
refresh reliable replacement responses sent services settings shares sharing shop size solid sorry
sponsored status stay styles summer systems topic touch turn type understand unique unter uses
value values variety wear whatever wish won work
=-0.1 advertising alert areas around artificial author award bags banking catch challenge clicking
common contact continue costs defining disabled docs du durch ear else error everything exclusive
experience fast feb forum forums g hello hey hier hit independent inspiration jobs john key können
leave major move nach never normal ou period pour private reading returns same selection sell south
starting style takeaways takes talk team terms testing thin through tips trending twitter ultimate
university unlock uns virginia weather win window women y
=0.1 0 additional api architecture au balance beginners benefits billing block cable career cash
charges class collaboration compact cons controls david department desk despite di early eating
efficiency er events example examples fabric final france fresh from gaming generally generative
gets good google growing grown healthcare hr html hybrid idea inches indoor initial intuitive lack
layers leader letter lightweight limited link live los low marketplace might million models
monitoring multiple music natural needs optional organizations overview pass physical position
profit project providing reality release remain remote reports researchers response run scalable
screen set ship small something steel stop strategic strength sure taking tests tha those three
trip used watch wh whole wit within worth yo zero
=0.15 % aber accurate after allows among analysis any application apps art automate basic because
begin bereits beyond blue brain breakdown browse bu budget building cases claims clean come
companies company completely creativity cut dark desktop developed drink dry during earlier easily
easy employee employees energy engine enterprise environment essential exercise experienced expert
extra field foundation fr gas gives handle hat he health history host including instead iphone kind
know ll lot machine managed many memory most network o ob oder often oil oz part pe performance
phone planning platform play pricing program programs pros put que really record reduce reducing
reference require result runs scale school secure server simple software some specific spend stands
step str strategy switch teams them thing things tool traditional ui usb vehicle version viele
virtual waste water way web which why would writing wurde
=0.2 : active and applications back between black build businesses campaign can ce center ch chain
charge control custom database day des designer digital edge education electric even feel fine fire
generation gold green had has hd helps hours however i id identity increase industries install isn
k legal less leverage makes material materials mid moving much north not offers ok online package
plants platforms posted potential problem push q ratings resource save score seo so sold states
still system thread tier tip training trump two using w weight well were where white who
=0.25 advanced agency air another call course dem district does dual end f form gray haben ich in
include includes installation into large marketing mobile no office one positive python red report
safety seat special st tasks tax then there tools und video what wir year
=0.3 $ built c capacity command der features following game general la level march max object
overall portable power real self should shows silver state such these wie will
=0.35 better but cloud code el es every ha management manufacturer my number party people studies
support task their visit von vor z
=0.4 analytics automatic camera fix function high it learning mo research than they
=0.45 also as b ein how p time while
=0.5 before für have inch ist monitor technology was
=0.55 ai core said t x
=0.6 data item
=0.65 light the
=0.7 be
=0.75 de
=1.05 die that
`;

/** The first round, as `Forest` reads it. */
export const FIRST_TREES: string = `
55<1 40<-1 89<-1 -235 34<1 89<.038 -190 46 107<8600 237 -104 81<.67 73<.5 40<-.8 17 241 -53 2<.82 49<.96 361 109 -20 40<-.9 40<-1.3 107<320 -126 -354 107<320 78 52<-2 -299 -156 49<.81 72<.0056 86<.0026 -18 -204 97<.058 60 254 107<550 81<.000057 185 -60 109<.55 -71 -290
40<-.9 72<.027 47<1 89<1.2 -289 49<.89 152 -159 58<.094 -189 53<-98 -125 134 58<.079 40<-1.1 -234 -42 89<-1 62<-.2 -228 24 107<8600 172 -106 58<.094 53<0 72<.00003 40<-.23 -161 87 58<.0063 -70 158 -193 90<.7 76<.17 92<260 169 -91 -158 93<410 53<9 308 6 92<50 -74 198
42<.75 42<0 89<.76 57<120 -225 42<-.57 -155 162 -5 54<1.1 89<-.52 -180 57<3 -69 174 49<.4 94<.27 -100 108 -190 54<1.1 10<1 73<.13 87<9 185 -59 89<-.1 -179 61 57<2 43 51<0 -45 273 49<.81 80<-.14 86<.059 37 -140 42<1.1 21 231 57<12 -225 98<-.63 -157 90
10<1 57<5 109<.42 100<1 -152 66 -223 73<.098 26<1 57<61 10 216 92<57 -218 26 108<.055 85<.025 -76 152 84<40 -190 -80 57<5 60<170 57<3 109<.42 -34 -185 82<.11 71 -124 25<1 84<13 5 142 -174 14<2 25<1 92<61 66 232 -177 109<.21 31 84<40 -172 59
40<-1.1 53<0 62<-.16 58<.49 -217 8<.15 -65 -2 58<.17 61<1 -8 -130 56<13 132 -162 58<.43 -244 -1 58<.094 40<-.38 10<2 61<3 -68 -161 53<0 62 -104 58<.009 88<.026 -104 7 70<.81 -10 171 53<0 58<.49 62<-.25 4 168 8<.71 247 87 54<1.5 -136 83<320 84 -111
42<.75 42<0 11<-.14 -207 10<1 87<9 -162 -31 73<.0067 15 -115 63<-.057 91<.94 -129 42 80<-.3 42<.6 -76 100 91<.81 102 -112 65<11 80<-.035 87<4 20<1 -157 9 30 63<-.47 -66 82<.58 134 -31 80<-.3 75<5 -49 63<-1.7 -136 145 52<-89 94<.31 121 -190 91<.27 220 22
72<.027 89<-.64 60<450 -199 89<-1 -107 100 79<-.041 48<.51 50<4 -192 7 96<5 -192 -6 41<1.3 70<.5 -106 0 54<1.1 175 3 41<.49 18<1 109<.99 92<150 -153 10 50<51 80 -87 100 54<1.1 50<94 15<1 199 -93 64<770 98 -92 48<.57 60<96 -8 126 109<.52 41 -149
39<-.86 39<-2.4 108<.055 -50 -202 108<.57 55<6 96<2 -27 140 64<75 -147 51 44<1 68<1 -196 -45 28 58<.079 53<-2 50<2 68<1 -164 24 72<.041 27 140 57<4 -154 82<.11 59 -84 50<82 1<50 60<130 135 -102 95<.67 206 -75 60<380 60<49 199 43 68<1 -217 71
39<.27 39<-2.4 40<-.57 39<-4.4 -208 80<-3 24 -155 41 53<-2 50<2 80<-1.5 55 -168 14<2 52 -93 50<340 107<550 15 -162 107<3900 139 -35 82<.11 101<1 57<3 74<61 -73 97 93<410 185 35 53<-31 97 50<22 57 -153 93<410 55<4 82<.78 117 -78 100<1 34 -158 -161
39<.27 39<-2.4 62<.3 45<1 -178 -9 3 62<-.2 107<320 77 55<1 -67 -195 34<1 109<.87 6 -89 48<.74 119 -61 55<1 48<.61 56<6 8<1.3 191 -29 107<8600 129 -84 94<.16 109<.46 -113 146 107<9700 3 -203 109<.32 52<180 62<.25 171 -16 -23 48<.47 41<1.1 -20 119 -79
39<.27 39<-2.4 88<.18 107<320 82<.78 -106 97 -165 60<120 -73 49 14<2 88<-.12 87<5 -139 59 34<1 -18 80 96<5 -134 79<-.053 -68 57 82<.11 8<.5 101<1 77<.0026 160 42 82<.019 73 -53 4<.047 67<.87 -42 83 -133 93<410 79<-.053 39<.74 -181 13 60<58 -8 116 -135
53<0 0<92 51<71 100<1 80<.25 -87 62 -170 80<-.2 65<45 -81 29 108<.59 113 -12 76<.25 63<-1.3 104<.99 -123 59 51<15000 121 -43 51<5700 82<.31 77 -87 -210 54<1.9 66<280 108<.2 -16 -203 9<2 -59 24 20<1 51<71 142 65<11 -116 -5 54<4.6 80<-.39 -72 21 178
40<-1.1 62<-.13 32<1 -163 14 58<.12 49<.93 109<.83 -18 -112 -163 42<0 89<0 -145 67 88<-.021 -17 147 58<.49 62<-.2 42<1.3 94<.5 -127 -1 48<.54 81 -92 48<.54 58<.027 -18 110 57<4 -93 1 2<.26 49<.89 14<3 188 0 62<.1 52 -96 42<-.089 100 85<.07 2 -196
49<.98 10<2 99<1 57<3 17<1 -124 -19 89<0 -42 49 41<1.4 17<2 -209 -33 23 72<.041 19<1 64<29 -122 -16 67<.02 -66 54 89<-1.3 104<.97 -127 76 80<-.3 23 131 51<280 94<.1 9 79 57<52 82<1 -184 54<1.9 -79 15 -12
53<0 10<2 49<.057 85<.5 32<1 -116 46 28 60<120 56<10 76 -55 82<.042 -19 -127 81<.67 56<1 -151 81<.024 -43 59 92<50 84<93 98 -111 49<.93 147 -54 100<1 85<.23 49<.98 53<26 54 -57 -129 49<.85 -69 82<.15 -25 197 105<.99 47<1 -181 42 53<26 -87 85
58<.49 62<-.2 61<6 81<.024 -123 108<.52 62 -75 98<.11 -159 54<1.1 41 -98 49<.98 108<.36 98<-1.5 -136 87 91<.072 29 -51 109<.66 91<.43 -81 78 40<-.23 -175 -4 10<1 40<-.9 -109 42<.6 141 97<.0013 78 -70 93<230 49<.89 40<-1.4 -6 177 60<380 84 -85 93<300 -103 55
40<-1.3 48<.61 98<-.36 107<6300 -131 107<12000 92 -54 49<.031 9<3 -108 32 90<.53 115 0 107<320 23 49<.59 11 0<740 -153 32 69<56 95<.037 107<9700 8<.33 87 4 94<.18 1 -149 80<-.2 40<-.49 -37 -164 107<550 91 -16 49<.93 88<-.15 -55 107<9700 117 32 80<-.39 30 -83
57<4 51<990 72<.012 92<32 93<11 75 -60 -133 51<0 -112 14<2 66 -84 53<-10 51<2600 76<.041 67 -56 -93 54<1.9 -177 -67 14<2 51<5100 83<43 49<.11 -52 42 44<1 113 -101 85<.14 81<.81 -49 66 52<-76 -182 -12 57<52 11<.22 54<16 -121 4 1 41<.92 -45 108
58<.49 62<-.2 41<1.3 87<16 89<.25 -137 -28 6 107<3900 68<3 96 -60 60<42 32 -107 17<2 50<2 109<.46 -4 -138 77<.0026 16 -94 53<-2 60<96 136 -45 109<.55 99 -86 2<.13 83<320 89<-1 -49 107<11000 178 49 53<-5 64 -78 41<.63 114 65<360 -145 6
39<-.86 39<-4.4 89<.038 -150 10 108<.39 75<11 14<2 101 -55 -115 95<.0017 80<-.9 66 -62 56<2 44 -140 48<.54 84<8 51<990 48<.12 -43 82 93<86 -13 -166 1<160 50<4 -46 74 1<730 147 -22 108<.36 108<.15 75<4 57 -74 102 108<.68 89<.52 -33 -140 69<10 -97 57
39<.27 39<-4.4 92<110 -141 -41 100<1 15<1 1<730 54 -148 39<-3.5 52 -115 62<.1 47<1 -103 47 1<140 -43 77 50<94 58<.042 61<2 50<2 -51 64 39<1.5 -98 -7 67<.6 75<5 72 -66 70<.5 24 124 85<.034 61<3 102 105<.00055 -78 68 92<28 78 58<.67 -127 34
39<.52 39<-4.4 42<1.1 52<49 -155 50<-2 -91 26 52<-32 -54 127 79<-.27 -115 59<.014 53<110 -43 99 96<1 -100 37 50<94 59<.21 14<2 51<0 -75 92 109<.87 -90 48 53<-7 50<4 -62 68 -116 76<.06 52<-17 79<-.13 -16 90 59<.036 -133 72 52<-130 -171 86<.0026 31 -28
11<-.21 8<.081 95<.0017 52<-28 8 84 70<1 28 91<.11 -6 -110 57<24 108<.57 60<290 -80 42 52<-76 -18 -158 95<.037 90<.000069 -32 53 -74 39<-4.4 80<.19 11<-.14 4 61<49 -135 -17 11 48<.54 48<.016 80<.13 -116 -6 34<1 22 88 108<.36 57<3 -39 75 91<.08 1 -90
62<-.2 39<.74 58<.55 104<.99 94<.5 -139 -17 72<.018 -84 50 77 97<.013 74<300 58<.027 -5 88 -39 72<.095 8 59<.03 -164 -8 58<.43 108<.52 94<.2 39<-1.7 -97 28 97<.028 101 -5 0<440 58<.012 -84 -2 108<.71 -169 -3 0<76 104<.99 -130 36 74<48 -50 39<-2 -4 117
61<2 64<140 109<.87 86<.23 107<3100 104 17 54<3.9 38 -111 53<-10 97<-.048 78 -30 65<220 -127 -5 42<1.3 99<1 65<1 13 162 -14 86<.13 97<.049 109 -53 -67 63<-.9 7<.083 -107 23 107<9700 86<.33 10<1 -15 52 54<16 -107 17 19<1 53<-27 87 -51 31<1 -127 -12
63<0 95<.037 99<1 74<260 67<.6 -31 46 98<-.029 33 -102 1<120 -148 2 107<550 2<.82 89<-.26 -58 31 112 55<6 98<-.029 31 -79 78<4 -144 -5 10<1 99<1 107<550 98<-.36 -57 106 107<830 -102 -2 95<.059 -140 -7 98<.78 97<-.041 75<5 -92 60 74<410 82 -52 -109
48<.81 58<.67 62<-.2 108<.39 100<1 -37 80 69<5 68 -96 77<.0026 14<2 41 -40 107<550 49 -76 54<16 57<120 108<.85 143 15 9 -9 54<2.9 107<12000 57<24 91<.023 -37 -142 108<.56 -47 40 59<.00017 105<.064 82 -26 -57 107<7500 108<.2 91<.1 -33 104 91<.089 10 -86 146
76<.5 55<6 94<.71 84<40 108<.52 22 -49 88<.13 55 -78 57<3 -3 147 109<.42 88<.05 49<.14 -95 12 84<5 -42 104 78<12 84<6 -13 -144 61 109<.46 40<-.57 42<0 110 0 53<-36 -4 -93 88<-.069 109<.98 -51 59 109<.99 108<.26 -39 -163 -6
76<.17 49<.98 58<.43 17<1 49<.000064 -105 3 8<.71 14 113 4<.047 0<440 114 23 0<250 -104 56 78<4 8<.15 53<9 33 -40 87<4 -142 -23 54<2.9 -38 89 49<.45 95<.23 58<.016 17<1 -78 25 71<3 67 -41 59<.00017 -90 -6 92<28 48 18<1 0<12 -12 -145 2
15<1 62<-.28 91<.43 50<120 51<3200 -20 -116 88<.026 74 -27 78<6 -133 -8 49<.98 86<.72 51<5100 41 -17 91<.34 -130 -3 50<120 51<390 29 -139 78<4 -46 115 20<1 7<.36 32<1 48<.18 -19 -130 10 23 75<3 41<.87 104 -5 69<10 35 91<.042 12 -88
11<-.11 109<.98 108<.36 84<13 14<9 74 -75 64<29 -87 22 80<.13 109<.61 -37 -126 47<1 32 -101 80<.25 68 -61 50<46 0<170 47<1 50<4 -90 14 89 98<.11 109<.21 -14 136 108<.52 66 -98 89<-.19 54<1.7 108<.2 10 -135 101<1 33 -123 1<730 98<-1.5 -90 34 -92
40<-2.1 89<.52 -126 47 57<24 108<.52 95<.45 56<1 -126 32 2<.0013 -127 14 56<2 50<46 102 -130 50<140 -74 52 50<72 22<1 89<.38 116 22 -46 95<.0017 70<1 -33 109 88<-.084 73 -86
57<2 78<5 100<1 107<1600 63<.14 -133 13 83<33 -61 59 107<550 30 83<170 -129 -4 81 83<320 15<1 50<2 20<1 -101 33 50<17 85 10 57<120 39<3.2 -84 46 61 107<14000 107<3400 -10 79<.021 -2 -178 18
6<.034 39<-7.1 -107 61<2 41<.85 106<.083 82 -67 91<.13 35 -50 32<1 10<2 -37 11 93<64 4 102 92<100 88<-.021 -47 65<45 73 -1 8<.21 -23 -203
76<.17 94<.71 81<.024 40<-.44 40<-.57 -27 -133 56<11 64 -69 31<1 52<28 -13 110 94<.05 134 -4 58<.027 4 53<-2 156 8 53<-42 31<1 58<.27 40<-.49 104 -7 11<-.025 14 -69 -82 90<.99 107<550 94<.41 -64 52 90<.015 -15 -147 94<.22 10<2 -109 -5 94<.71 75 -75
77<.0026 98<.25 83<200 55<8 75<11 50 -7 83<110 -65 70 100<1 93<24 41 -153 10<2 -74 64 74<42 39<1.8 80<-.9 64 -75 84 104<.053 83<59 -38 76 83<140 -165 15 78<3 72<.99 39<2.2 83<140 -113 -18 -1 55<3 53 -64 72<.041 80<.3 86<.33 35 -77 77 114
89<-1.8 92<110 48<.15 32 -163 45 109<.99 48<.64 15<1 10<2 -3 58 78<3 -99 9 84<11 56<3 -73 48 41<1.4 -32 -124 57<15 85<.025 92<110 -132 27 92<130 77 -38 91<.000041 -4 83<270 146 14
99<1 28<1 14<9 74<260 104<.99 8 45 95<.059 -68 48 42<.85 57<33 -110 -32 41 -101 1<160 78<6 53<-42 -19 -144 -3 42<.3 69<120 31 -67 53<-3 106 -26
11<-.11 108<.36 87<2 81<.92 -60 46 101<1 127 80<-.61 50 -73 2<.0013 94<.05 84<7 -65 34 -52 94<.31 -122 -5 70<.81 100<1 94<.14 60<19 -87 21 84<140 73 -48 0<300 -110 4 0<580 81<.024 60<49 24 -67 80<-.3 2 65 81<.67 80<.19 -150 31 80<-.035 71 -32
99<1 17<1 58<.49 108<.36 97<.091 22 -70 104<.053 7 -51 6<.034 52<-130 -27 85 -97 69<95 104<.99 12<.074 -74 53 54<1.7 -4 84 92<46 24 133 56<2 8<.33 90<.94 -1 94 -72 91<.015 15 106<.083 69<240 -149 -20 11
51<3200 29<1 83<33 107<8600 107<550 32 -48 93<40 8 102 91<.34 75<6 -15 44 75<9 114 -28 -97 97<-.041 5<.0026 107<12000 107<7900 -80 31 -156 55 97<.021 19<1 96<2 -55 69 107<6300 -6 113 95<.074 72<.055 -18 -99 65<11 -14 103
50<-2 49<.057 7<.015 -142 -19 56<7 -69 73 83<320 53<-210 56<10 84<10 -70 31 -132 76<.17 31<1 12 66 41<.85 10 -62 53<-10 44 50<22 -4 56<4 -170 -23
61<2 89<.38 109<.86 19<1 85<.013 85 -37 74<27 22 127 57<10 109<.92 -121 -14 109<.99 7 128 19<1 93<49 4 74 70<1 107<4200 -163 -13 58<.042 49 -53 50<2 47<1 -140 50 48<.34 40<-.27 108<.36 61 -12 1<21 -5 107 60<380 89<-.52 -66 3 108<.71 -128 -13
89<-1.8 50<8 6 55<6 95<.2 -135 -20 -13 65<1 35<1 89<-1.3 42<.6 118 -32 55<6 -16 -74 50<37 -17 98 6<.034 95<.45 29<1 28 -83 108<.46 -88 -5 50<57 50<8 10 -145 30
63<-1.1 92<32 82<.071 -26 75<4 66 -14 84<52 93<21 55<2 23 -48 -122 80<-.39 -42 51<3200 28 -17 69<10 41<1.3 56<16 85<.33 -86 -1 49 41<1.4 80<.065 14 100 51<170 63 -57 50<2 58<.042 80<.19 -98 -7 55<6 47 -69 49<.18 56<11 64 -24 53<-120 -81 6
46<1 77<.0026 10<2 83<140 82<.071 49 -16 17<2 -97 52 98<.49 109<.46 -6 61 105<.99 -107 86 63<.27 7<.015 62<.14 -102 6 40<-.44 69 -54 66<10 83<17 12 -70 83<59 -13 85 39<-.0082 -115 -5
40<-2.1 82<.01 27 72<.012 -117 61<6 13 -42 48<.016 91<.27 8<.15 -15 -104 16 61<3 56<13 91<.08 67 8 39<-2 -1 -85 31<1 40<-.65 10 -57 40<-.38 0 83
97<.11 11<-.25 82<.019 11<-.38 79<-.27 -18 71 79<-.11 -64 25 69<140 93<14 12 -68 79<-.13 51 -24 64<770 104<.99 104<.98 9 -98 93<160 51 -14 11<-.079 8<.17 4 -122 97<.021 48 -45 58<.43 58<.27 85<.034 96<5 66 -56 58<.12 -113 35 79<.31 -162 20 8<.44 65 -27
`;

/** The second round. */
export const SECOND_TREES: string = `
110<.48 110<.23 107<280 45<1 110<.17 -68 -5 37 110<.098 -109 32<1 -83 9 107<280 61<4 -17 44 80<1.1 128<.9 -61 -25 30 110<.9 110<.75 1<740 95<.42 33 -18 -38 89<-.92 58<.47 33 -64 33<1 73 -1 146<.93 50<140 113 94<.14 84 -33 58<.47 1<290 21 -38 43
133<.51 133<.25 122<.64 133<.076 -102 122<.26 -72 -3 30 127<1 122<.015 -42 39<.34 -3 49 107<280 33 98<.14 -82 19 39<.55 122<.032 122<.0058 -62 80<.058 16 -32 130<2 108<.25 4 97 51<7300 42 -23 130<7 126<2 51<0 -5 105 -5 81<.025 52<-18 38 -26 127<-7 76 -5
121<.49 121<.18 32<1 -93 121<.074 -40 23 129<.89 145<.2 107<280 4 -70 55<6 4 -40 136<.0074 -11 8<.9 -82 -13 121<.75 107<11000 56<11 86<.67 44 -27 66<9 33 -27 130<7 124<.71 45 -7 136<.11 -9 -67 51<0 59<.058 22 -46 142<.89 56<6 100 56 129<.71 -10 56
133<.51 133<.2 133<.11 83<340 -89 -9 96<3 -67 -14 127<1 60<140 100<1 -10 -47 50<45 64 3 93<170 -72 73<.49 -23 42 135<.84 1<25 20<1 60<23 -30 10 31 50<1 73<.053 14 -53 45<1 66 -37 57<3 60<160 -18 41 96<10 1<1 6 94 57<9 -27 36
110<.48 110<.23 32<1 122<.58 -81 -1 133<.076 -47 128<.42 44 -19 127<-14 95<.0016 132<.0065 -12 30 128<.81 9 -39 95<.61 -54 35 110<.9 110<.66 136<.16 130<4 -15 35 83<160 4 -46 50<-8 -41 33<1 48 -17 146<.93 136<.08 74<220 49 -13 93 122<.58 52<-33 10 -65 37
131<.63 131<.3 131<.083 -86 107<280 105<.00055 -26 23 57<76 -64 1 75<17 101<1 84<58 -2 43 79<-.096 16 -39 57<11 55<2 27 -30 -69 57<2 75<9 118<.74 45 -23 113<4.2 -53 9 131<.85 34<1 143<.68 -11 39 51<0 -37 62 146<.93 45<1 86 -38 109<.94 -29 39
131<.63 131<.3 131<.083 -82 91<.49 102<1 -65 -5 98<-.14 -53 6 82<1 15<1 125<1.1 21 -11 40<-.39 -43 12 136<.52 135<.4 -38 31 -67 40<-1.1 104<.53 123<.2 -61 3 136<.99 15<1 51 -23 -41 131<.76 60<460 146<.47 46 6 -41 146<.93 2<.26 82 17 78<2 20 -32
121<.49 121<.18 74<360 -75 87<2 -37 19 94<.27 141<.25 -65 94<.22 -40 25 141<.41 51<290 33 -16 -42 121<.87 60<460 130<12 50<1 -34 41 92<52 -40 16 50<19 38 34<1 -68 14 50<95 1<12 60<74 39 -30 93<430 85 6 94<.14 60<390 65 -22 122<.8 -53 15
133<.51 133<.2 133<.076 74<360 -78 -1 129<.89 97<-.11 1 -39 -68 124<.3 109<.92 -65 90<.022 38 -35 50<25 122<.057 -20 63 132<.27 -8 -52 122<.015 17<2 132<.043 83<50 -31 18 -68 29 90<.72 62<-.27 82<.042 13 -45 124<.43 -29 45 118<.96 129<.82 49 79 126<-30 31 -17
121<.75 121<.31 121<.14 0<760 -74 -10 128<.34 109<.61 -34 27 35<1 -52 6 75<17 118<.34 136<.04 -2 36 58<.51 -9 44 95<.021 -68 121<.4 -28 27 110<.94 89<-.92 97<-.028 -53 34 76<.3 2<.26 60 -1 107<10000 25 -48 130<7 80 119<.35 59<.028 25 -41 47<1 59 -2
131<.63 131<.3 129<.88 131<.083 78<24 -67 2 91<.49 -41 -3 -78 124<.3 56<11 -49 -7 55<6 76<.5 16 -29 19<1 -44 12 131<.85 124<.43 -39 130<12 129<.92 41 -13 55<9 -30 36 57<2 34<1 139<.61 8 -32 49<.29 30 -8 130<6 2<.26 76 23 91<.16 42 -25
110<.75 110<.3 129<.88 110<.071 45<1 -66 -15 15<1 -20 -49 -75 83<340 75<17 129<.52 33 3 41<1.3 -43 22 -58 110<.92 39<-1.4 58<.42 26 88<-.065 -54 -3 107<10000 130<12 56 11 94<.31 31 -31 142<.93 136<.08 120<12000 43 -13 50<120 79 43 129<.89 60<300 -4 -58 45
121<.49 121<.18 128<.54 146<.93 107<280 12 -52 58<.067 -35 40 -70 127<-14 49<.81 140<.72 -1 -35 38 107<280 11 130<6 -63 -13 121<.75 107<11000 39<-.12 127<-1 41 -14 130<12 11 -35 119<.77 39<.55 -55 11 29 39<-1.8 97<-.043 -58 12 146<.93 136<.08 27 71 130<3 26 -30
110<.48 110<.098 82<1 0<600 -69 -11 108<.25 18 92<42 -46 0 129<.89 57<76 61<2 -5 -32 78<2 -20 47 -62 110<.94 131<.76 10<2 83<45 -16 13 77<.33 30 -28 2<.13 90<.72 17 52 123<.1 -47 18 50<95 92<31 6 47<1 75 10 129<.88 142<.89 10 -50 60
133<.51 133<.2 129<.84 39<-4.5 -60 95<.22 -11 -52 13<1 -70 5 127<1 77<.032 58<.12 -7 43 48<.5 3 -59 93<170 58<.032 -9 -65 145<.26 -15 45 42<.42 42<-.72 85<.0019 5 -55 58<.067 -10 0<760 36 -29 39<-1.4 129<.58 29 -44 1<12 141<.67 -36 29 142<.89 66 23
112<.72 125<1.1 42<.57 58<.15 111<.069 -57 -22 132<.13 32 -28 58<.041 112<.11 -33 8 93<430 45 -24 117<.26 93<430 -57 42<.25 35 -24 19<1 56<16 -47 10 85<.5 -13 42 42<0 84<20 58<.081 -6 46 -34 56<6 88<-.25 -29 125<1.1 67 -11 132<.033 -16 141<.86 45 -21
121<.49 121<.1 108<.043 55<7 -32 26 -65 121<.4 108<.11 55<6 14 -39 92<180 -39 -1 132<.033 30 -32 121<.87 41<1 60<460 81<.025 -16 27 141<.25 31 -60 39<-1.4 81<.15 31 -49 75<6 28 59 126<-92 109<.49 -55 85<.13 51 -41 92<31 108<.32 40 -40 1<12 -5 68
131<.76 131<.23 129<.84 94<.2 129<.82 -51 18 132<.0044 -35 11 127<-200 -2 -65 127<1 77<.14 122<.015 -19 19 129<.52 16 -42 107<280 21 89<.79 -52 20 122<.0096 113<4.8 -50 40<-.78 -20 19 40<-1.1 89<-.57 107<3000 -52 2 127<-3 26 -14 122<.49 130<6 47 12 8<.67 68 11
131<.76 131<.3 131<.083 45<1 -61 -1 122<.64 32<1 -37 12 26 41<1.3 75<17 98<-.84 33 -6 90<.93 -65 -20 108<.75 125<1.1 42 -7 123<.35 -37 16 39<.074 42<0 123<.48 -47 0 59<.076 48<.66 42 -18 -34 2<.26 122<.49 82<.22 45 -14 6<.047 69 3 115<.85 -32 25
131<.76 131<.3 131<.083 78<24 123<.42 -63 -11 10 122<.64 128<.99 -37 2 28 34<1 83<250 93<130 3 -22 -54 51<5000 122<.21 10 63 123<.35 -34 17 39<-1.4 62<.075 -53 41<.64 -15 16 122<.078 112<.54 42<1.2 -43 6 42<.42 -3 35 146<.93 42<0 15 62 39<2.3 29 -51
121<.75 121<.31 121<.1 78<24 -60 -4 129<.89 14<2 -2 -41 52<24 -52 0 83<250 129<.88 10<2 3 28 81<.98 -42 18 95<.063 -56 18 142<.89 10<2 88<-.15 -38 60<130 50 15 14<2 140<.47 25 64 57<11 -46 23 60<290 82<.12 43 60<180 15 -30 122<.58 -52 17
110<.75 110<.17 128<.54 93<250 51<36 1 -42 125<13 -14 48 -56 92<230 110<.38 51<36 7 -24 41<1 -3 21 53<-26 -4 -60 110<.94 89<-.45 137<.49 31 135<.84 -34 11 135<.75 138<.83 12 -24 115<.26 3 40 126<-92 132<.98 132<.13 11 -44 46 81<.1 105<.99 38 -25 66
133<.51 122<.0096 91<.035 113<1.2 -38 0 -50 40<-1.3 80<-1.1 61<6 42 -38 84<5 4 -54 14<2 49<.29 31 -2 80<.52 -32 17 122<.49 42<.57 81<.6 109<.54 -13 39 113<6.5 -35 12 130<6 130<1 -17 46 76<.16 11 -36 79<-.32 -24 1<43 60<130 44 -37 113<3.9 30 64
135<.71 135<.25 135<.054 1<510 -62 -4 100<1 144<.46 -39 4 74<17 11 -53 41<1.3 107<520 132<.55 31 -47 107<1600 -48 -10 127<1 77<.032 45 -14 -36 57<3 42<.097 -42 53<-2 132<.072 -4 39 -35 1<57 61<1 44 74<110 15 -37 130<6 42<0 -3 57 117<.94 28 -26
110<.81 110<.23 129<.84 110<.071 123<.48 -48 -3 129<.82 -19 37 52<84 -59 3 129<.88 41<1.3 130<12 1 -31 108<.75 33 -31 41<.78 93<63 -25 22 141<.76 -50 -3 110<.96 93<430 33<1 62<-.46 -15 35 -30 92<52 -46 24 130<6 93<430 64 -4 108<.67 108<.36 23 -36 42
133<.57 133<.076 129<.52 122<.015 -28 30 -56 127<1 122<.044 86<.0026 -6 -36 50<45 35 -6 93<300 20<1 -45 9 35 122<.49 42<.25 104<.053 122<.044 -15 38 98<-.35 16 -39 92<52 56<11 7 -48 76<.5 38 -28 1<43 92<84 37 112<.94 -54 9 63<-1.5 -20 124<.43 -17 61
110<.81 110<.098 82<1 85<.77 -55 60<52 9 -24 127<-1 83<34 -8 46 -27 129<.88 83<280 54<4.5 13 -8 127<-76 15 -47 110<.48 104<.98 -58 -22 49<.064 17 -17 146<.89 110<.94 11<-.57 -22 108<.53 42 14 47<1 87<10 62 18 -16 129<.93 108<.69 60<290 -9 -74 17 27
131<.76 131<.17 93<430 58<.36 -45 88<.0029 -33 37 139<.12 35 -17 127<10 34<1 75<17 0 -39 86<.0026 33 -7 85<.5 89<.79 -44 24 28 10<2 112<.72 75<4 2 -39 56<6 80<-.35 -15 36 91<.026 -40 14 146<.93 58<.053 112<.64 -20 19 140<.47 19 57 52<-25 15 -39
110<.92 110<.17 74<360 110<.071 108<.043 -3 -53 94<.025 -5 -34 11<-.082 -13 40 62<-.23 93<47 92<78 -17 -55 144<.87 -39 8 110<.38 91<.37 -20 11 83<220 16 -12 130<6 93<430 91<.000041 113<6.1 -14 19 93<210 62 28 142<.89 19 -42 58<.47 108<.36 25 52<-33 18 -39 41
124<.71 124<.22 32<1 47<1 -46 89<-.29 -33 25 24 127<1 15<1 72<.041 -1 25 118<.12 14 -32 89<.79 95<.61 -40 19 19 58<.1 61<1 111<.091 -10 40 58<.018 -34 118<.3 17 -15 142<.89 89<-.92 100<1 -34 28 118<.96 51 -12 95<.029 11<-.029 -9 34 123<.35 10 -44
110<.81 110<.098 74<360 78<24 -49 5 7 127<10 41<1.3 108<.043 24 -9 108<.74 27 -31 93<170 111<.49 -43 7 89<-.22 -31 38 110<.96 107<10000 39<-1.8 -26 112<.18 -2 39 108<.71 60<300 -3 -53 134<.81 39 -10 130<6 51<15000 60 141<.69 -23 26 108<.67 108<.36 23 -27 38
110<.92 121<.4 129<.88 128<.42 129<.58 -24 27 61<4 -11 -38 52<46 -54 -2 58<.6 108<.53 91<.088 32 5 145<.3 43 -10 128<.99 50<19 6 -56 121<.95 19 -20 50<95 84<5 58<.17 -26 33 84<320 117<.021 7 59 -1 129<.84 145<.69 -53 8 57<18 -11 133<.87 4 49
112<.8 131<.3 115<.077 128<.34 95<.011 21 -29 82<1 -53 -5 112<.047 60<110 -11 35 112<.3 -24 8 9<1 112<.23 144<.87 4 -57 78<5 -15 19 55<1 51<7300 29 -9 48<.26 17 -16 29<1 90<.72 63<-1.2 -32 107<10000 35 -15 41<.5 135<.82 -13 22 142<.89 51 8 -46
115<.7 141<.064 47<1 42<1.5 -54 -9 -8 77<.33 73<.018 128<.81 -8 20 107<520 18 -19 123<.76 31<1 -49 -3 17 42<.42 123<.13 88<.11 107<6800 -41 -5 -2 123<.88 107<5800 26 -7 143<.83 -40 10 136<.89 88<-.25 -31 118<.61 30 -1 142<.89 4<.19 56 0 139<.79 -25 23
110<.94 110<.098 128<.54 144<.72 57<7 -4 -44 63<-.43 -16 37 -52 62<-.23 89<0 109<.3 -4 -47 128<.97 16 -21 129<.92 76<.3 13 -16 129<.93 -53 -10 146<.93 81<.1 57<10 -48 57<65 38 -12 50<120 117<.021 5 58 115<.91 -13 31 129<.88 -54 20
121<.75 121<.1 78<24 128<.42 -19 -50 9 129<.88 15<1 92<230 9 -34 78<4 -34 3 104<.98 60<210 -50 9 128<.92 19 -21 146<.78 136<.027 92<52 -31 12 115<.7 130<10 26 -18 87<10 50 -3 92<58 41<1.6 108<.25 14 -51 16 41<1.5 87<4 41 -3 50<95 19 -28
110<.92 121<.14 129<.84 70<.92 62<.02 -16 36 88<.12 -41 3 11<.4 -55 -5 129<.89 130<12 54<4.5 15 -7 109<.3 9 -50 127<-1 94<.071 12 -20 61<4 -8 -54 146<.93 56<6 146<.81 113<2.5 -4 53 130<3 32 -22 127<-76 62<.053 9 -46 118<.7 32 -5 129<.88 -58 19
39<.55 122<.044 113<.44 125<13 -53 9 61<2 72<.019 -16 14 125<4.2 -35 -3 83<220 39<-1.8 57<16 13 -40 122<.49 5 39 95<.063 48<.12 9 -56 40<-1 40 -14 146<.89 130<1 82<.12 -3 -45 130<12 122<.0096 -5 43 122<.21 -36 18 122<.7 108<.68 143<.43 10 -41 14 20
121<.49 121<.1 -41 75<11 79<-.02 87<3 -23 5 62<0 -14 16 39<-.12 84<220 -50 5 -3 10<2 107<10000 2<.043 113<5.5 7 46 75<5 13 -44 112<.93 140<.14 1 -49 0<170 24 -19 126<-69 80<-.27 84<120 -34 19 76<.086 29 -16 121<.87 62<.02 1 37 134<.92 54 0
113<3.9 113<.44 129<.52 -3 -50 129<.88 14<8 75<11 10 -18 -32 126<-5 113<3.2 -50 -6 0<87 -19 27 10<2 60<110 49<.017 61<12 -38 6 55<3 28 -5 129<.96 95<.011 -54 -1 18 126<-60 52<-18 77<.032 38 -10 129<.62 24 -36 57<10 120<5900 38 -1 6<.047 60 5
133<.51 133<.076 47<1 0<600 -45 7 42<-.48 -18 30 58<.62 136<.16 15<1 4 -24 52<-9 -35 -5 92<140 46 -17 130<7 42<0 90<.93 60<36 -12 32 79<.088 -4 -46 124<.5 -18 51<5 -16 42 69<56 143<.76 143<.64 -17 22 120<14000 -41 11 60<270 53<-120 -8 35 -15
110<.96 121<.4 129<.86 101<1 107<7800 -9 28 57<9 -11 -48 52<84 92<180 -51 -4 4 76<.5 96<3 141<.25 33 3 129<.9 36 -10 48<.5 72<.055 -22 27 -52 81<.1 57<13 -44 8 84<220 92<42 5 55 118<.41 23 -37
58<.47 125<1.1 42<.57 98<0 58<.15 -3 35 61<9 -8 -38 126<-69 83<140 8 -36 132<.072 1 40 61<2 10<2 51<36 8 -33 49<.99 30 -22 125<13 58<.36 -39 5 93<63 -28 45 8<.54 89<-.92 -26 6<.047 93<210 56 7 -8 76<.3 4<.19 118<.91 38 -16 -37 -48
112<.8 124<.053 -50 10<2 132<.55 108<.11 23 -11 130<2 -8 -58 127<25 98<0 30 3 57<8 0 -45 10<2 40<-.39 17<2 57<57 -35 20 52<-4 27 2 74<230 116<.62 -10 40 105<.00055 9 -35 92<36 74<50 4 -42 57<2 85<.028 -20 11 142<.85 51 12
121<.4 129<.84 101<1 58<.3 8<.024 28 -9 127<59 56 5 128<.14 74<120 29 -21 85<.5 -46 4 44<1 87<17 52<46 -48 -6 4 20 121<.97 63<-1.2 74<120 5 127<-29 0 -44 56<11 48<.53 23 4 145<.41 30 -24 10<2 75<35 -44 26 84<220 58<.17 -6 54 -18
110<.94 110<.071 47<1 40<-1.1 -49 54<2.1 -32 11 61<8 22 -17 61<3 57<65 40<-1.4 31 6 121<.67 -48 23 60<360 89<-.57 -28 4 48<.29 12 -56 50<95 58<.17 143<.92 58<.15 38 -12 -30 6<.047 80<1.1 54 10 5 143<.8 143<.76 48<.53 14 -15 -60 109<.79 -18 30
110<.96 110<.071 125<4.2 83<11 -5 -46 145<.085 -24 53<-35 -16 29 83<340 76<.3 40<-.39 -2 15 80<-.83 28 -24 53<-11 15 146<.89 -53 -5 126<-92 129<.82 146<.6 3 -52 135<.92 3 24 58<.17 84<10 -29 23 6<.047 98<.85 57 8 5
110<.94 129<.89 130<12 42<0 49<.77 -15 10 49<.000047 -24 13 55<9 20<1 -49 10 117<.26 -19 30 121<.4 74<360 78<14 -48 -7 4 107<3700 80<.52 24 -13 94<.14 -1 -44 126<-92 141<.86 143<.87 129<.71 -1 -52 13 31 81<.1 141<.84 21 -39 112<.047 -8 95<.42 54 4
110<.94 110<.13 47<1 123<.29 110<.098 -42 -10 94<.018 16 -17 19<1 44 134<.13 -4 -32 11<-.18 73<.023 107<2400 21 -11 94<.41 -31 5 44<1 126<-230 28 4 144<.25 22 -39 126<-92 132<.98 72<.13 93<23 -29 20 -42 28 6<.047 81<.1 107<10000 19 -40 146<.81 53 9 -23
112<.8 129<.89 15<1 137<.048 -34 136<.34 13 -6 57<57 107<7800 -37 8 39<-1 -23 27 113<2.5 84<5 41<.89 -22 23 -49 1<43 93<140 -38 15 14 39<.91 122<.49 17<2 40<-.21 -27 21 25 1<130 -10 43 136<.08 56<6 20 107<6800 13 -34 6<.047 142<.93 46 -4 -9
110<.96 122<.0096 129<.84 68<1 53<-13 -24 -4 54<5.6 26 -14 116<.97 75<73 -43 -1 2 92<230 88<-.25 94<.41 -41 5 15<1 10 -14 119<.84 52<-73 12 -44 17 130<5 84<220 1<740 112<.047 3 55 0 118<.38 20 -28 122<.58 121<.96 124<.94 -13 10 97<.015 -10 -55 32
58<.51 113<.44 83<170 125<13 82<1 -47 -2 5 13 113<6.7 31<1 77<.33 -4 -33 141<.25 -19 17 41 1<43 100<1 35 84<58 -60 138<.53 -2 -15 83<340 84<220 143<.62 5 47 82<.042 -20 25 109<.92 -33 14
113<6.6 40<-1 58<.15 96<3 89<1.2 -30 20 133<.076 -27 17 89<-.92 130<7 -43 7 80<.52 29 -28 58<.51 31<1 61<2 6 -12 80<-.43 -14 23 6<.047 4<.19 37 -28 143<.76 -37 1 84<11 -7 8<.67 107<2400 6 84<220 50 6 3
121<.75 129<.88 28<1 1<590 27<1 5 -30 52<24 -46 27 -43 109<.99 93<7 2 81<.98 -45 -13 130<4 -19 23 112<.91 2<.13 76<.3 130<8 20 -5 50<22 11 -38 85<.028 95<.099 18 -20 95<.029 -66 1 130<6 51<5 -15 50<140 46 2 109<.96 50<95 35 -14 -32
110<.97 124<.053 -45 11<-.18 10<2 56<16 -31 6 77<.0026 3 -26 32<1 10<2 -5 10 26<1 38 -26 126<-92 139<.89 -36 14 84<6 -24 84<220 122<.21 9 53 8
112<.8 124<.053 -42 15<1 128<.34 84<15 46 -9 127<1 1 -27 57<57 124<.17 10 -38 83<15 28 -14 122<.49 40<-.25 107<10000 115<.94 20 -17 86<.012 -32 8 60<290 137<.65 1 38 53<-23 9 -27 39<-1.8 -18 84<220 66<560 48 4 133<.87 -17 21
39<.55 83<220 137<.048 -41 0<230 129<.89 -2 -26 127<1 30 -21 80<-.17 56<7 97<.087 30 -20 -30 119<.058 13 -57 111<.82 129<.9 109<.79 109<.3 24 -19 85<.5 33 -14 117<.74 84<11 -1 -64 7 56<6 76<.3 134<.92 40 -6 84<86 19 -42 137<.89 11 80<.52 8 -50
10<2 108<.6 32<1 117<.26 120<1600 5 -33 54<16 -3 42 42<.097 53 56<7 17 -22 94<.025 92<150 136<.057 -11 25 -28 86<.041 56<2 0 -46 1 127<1 98<.53 77<.14 146<.93 32 -5 139<.68 -35 22 92<52 -46 57<7 -13 25 57<7 57<6 92<58 7 -31 47 -43
110<.98 110<.071 47<1 66<11 89<-.38 16 -22 123<.55 -44 -4 123<.13 24 -17 83<340 89<-1.7 92<110 -44 10 122<.0096 -11 7 50<22 8 52<-39 -10 -55 122<.33 -20 52<-73 3 83<280 51 8
121<.49 143<.68 61<2 76<.086 116<.086 -13 30 120<4300 -27 12 109<.96 74<65 -8 -35 120<940 -11 35 120<12000 -42 81<.012 -21 11 112<.91 141<.25 116<.8 49 4 108<.53 120<4600 -2 21 109<.45 -38 -3 135<.82 42<1.2 81<.95 9 -38 20 84<10 120<12000 19 -42 76<.3 42 -7
110<.96 115<.039 79<.12 146<.96 63<.3 -44 -4 134<.62 -20 7 113<1.9 -17 20 76<.5 39<-1.4 75<17 -5 -45 55<6 11 -12 80<-.83 134<.5 32 -8 128<.34 15 -39 130<6 52<-110 139<.89 -25 20 75<3 6 113<3.6 7 49 121<.96 22 79<.097 117<.93 -5 -39 -2
112<.8 86<.29 15<1 100<1 94<.16 -2 27 82<.83 -3 -41 11<-.18 -36 47<1 -16 10 72<.055 94<.74 62<.075 -49 -6 112<.18 -15 27 131<.3 -16 21 100<1 120<12000 62<-.18 60<110 6 -35 146<.93 29 -10 120<13000 -59 120<22000 23 -22 29<1 133<.32 -10 33<1 37 -10 -21
10<2 99<1 11<-.22 7<.08 80<-1.4 0 -30 5 40<-.3 125<4.2 -10 17 41<1.5 30 -17 17<2 80<.2 -53 -6 3 126<-52 109<.99 125<6.8 70<.024 22 -11 92<47 -3 -42 111<.25 -10 92<130 34 7 111<.67 48<.66 72<.0068 -18 27 84<5 14 -44 92<31 -26 134<.92 44 -7
110<.98 115<.039 141<.74 88<.14 92<22 0 -42 7 108<.67 -4 12 39<-1.4 129<.71 50<64 23 -13 80<-1.4 9 -39 76<.3 108<.36 20 -1 88<-.0048 5 -35 81<.36 -7 52<-73 6 91<.19 48 6
112<.72 129<.88 54<4.5 145<.41 41<.58 -2 28 98<-.64 20 -12 129<.73 120<13000 -23 35 49<.14 -18 40 111<.49 108<.68 -44 -10 8<.5 50<35 23 -11 -25 39<.91 107<2400 120<2700 5 -46 61<2 28 98<0 21 -10 120<12000 83<340 49<.89 42 -6 -11 120<13000 -49 41<1.6 25 -17
50<1 47<1 128<.34 2 91<.054 128<.97 13 -16 108<.67 -53 -4 22 50<45 0<170 53<-2 120<2700 22 -4 91<.022 16 -29 126<-12 56<2 32 -4 48<.04 7 48 145<.18 32<1 128<.97 -38 15 28 53<-210 91<.088 1 -49 0<600 6 -25
62<-.23 41<1.3 140<.93 57<6 -15 -45 132<.27 129<.77 26 -12 -38 94<.22 41<1.5 38 94<.025 -27 16 129<.73 13 -38 10<2 107<520 56<13 94<.2 1 55 60<23 -26 7 57<130 31<1 -16 5 34 14<2 127<59 130<12 24 -12 41<.58 -37 1 129<.58 20 8<.44 -48 3
79<-.12 87<3 145<.36 136<.99 92<140 -38 -2 0 65<240 145<.43 9 -22 142<.67 21 -5 142<.85 42<.25 66<21 -15 5 51<3500 30 -1 -20 15<1 86<.67 51<5000 55<3 20 4 145<.48 -23 7 114<.41 93<100 -22 19 -41 141<.74 105<.99 8<.065 4 -28 53<-63 -18 29 18
112<.72 129<.88 101<1 132<.13 107<14000 16 -16 73<.018 1 -34 85<.5 141<.46 -33 2 15 133<.81 13<1 19<1 -40 -14 12 107<7800 21 -16 100<1 129<.93 109<.25 23 41<.5 14 -26 107<20000 1<33 -5 34 -18 121<.82 112<.96 121<.4 -10 25 -32 85<.28 4<.033 41 3 2
39<.55 15<1 62<-.33 87<3 -36 97<-.022 27 -28 91<.29 97<-.028 -20 3 41<.89 30 -16 120<5300 78<14 -40 1 54<2.1 -24 20 146<.78 2<.076 120<12000 130<12 34 -6 120<13000 -48 22 97<.023 64<1 35 -5 39<2.3 -43 15 40<-.45 133<.45 -13 21 121<.97 136<.16 2 -43 11
124<.053 111<.054 -41 -5 124<.96 62<-.23 123<.24 143<.43 32 -18 94<.14 -7 -44 124<.11 143<.58 40 -15 133<.93 -1 25 84<6 -15 138<.88 57<4 -1 39 -6
10<2 122<.75 61<1 115<.19 -20 80<.2 30 2 108<.36 53<-120 -24 11 89<1.2 -20 17 9<3 2<.043 104<.95 -23 14 -64 14 50<45 50<1 118<.089 -38 4 134<.92 122<.33 13 44 -23 132<.095 84<15 131<.083 -22 22 93<47 -32 6 132<.98 52<3 -36 5 2<.076 23 -5
110<.98 122<.0096 112<.3 78<3 1<130 -28 -4 89<-.22 -21 19 60<11 53<-23 -27 2 124<.71 18 -10 83<340 127<25 133<.32 19 2 94<.2 -39 9 53<-11 15 110<.17 8 -49 126<-79 -13 122<.33 -10 83<280 45 2
122<.044 128<.42 73<.49 98<-.48 91<.019 -17 13 74<74 49 4 -11 64<29 128<.98 108<.65 -38 9 41<1.3 -19 15 57<3 13<1 -21 22 61<8 20 -16 83<340 98<.26 107<10000 128<.87 1 27 144<.87 -31 7 91<.08 130<7 29 -15 107<1200 3 -48 113<5.8 61<3 1 -46 10
110<.98 64<830 113<.3 108<.69 -36 -3 14<2 96<2 -2 14 57<57 -23 22 79<.26 130<2 110<.94 -13 17 113<6 -44 5 14 130<6 57<57 66<430 44 7 2 -20
101<1 57<5 145<.23 107<4400 54<5.6 33 -15 -13 50<120 91<.088 -10 -33 64<2 -14 22 51<5600 76<.71 125<1.5 21 -1 126<-120 16 -34 94<.14 145<.48 -16 14 55<5 -46 14 126<-35 109<.14 15 123<.7 85<.5 -51 5 126<-79 25 -19 77<.0026 136<.0074 -22 14<2 41 -3 -32
110<.97 15<1 130<4 63<.012 93<12 13 -20 130<3 8 -16 144<.46 128<.42 26 -12 40<-.55 23 0 92<13 118<.23 -7 25 109<.98 63<.3 -34 -8 87<2 -8 19 136<.11 -18 93<210 6<.00055 130<7 45 3 -2 118<.38 15 -26
137<.048 66<11 -3 -37 98<.14 61<3 49<.000047 130<3 -26 0 95<.22 21 -6 118<.5 144<.25 -15 14 62<.25 -12 20 95<.048 108<.42 142<.78 30 -9 98<.85 -19 18 19<1 34<1 26 0 139<.82 -44 12
110<.96 124<.053 -41 75<17 101<1 81<.23 12 -4 120<1600 31 -23 58<.3 64<1 -28 10 109<.99 -43 3 120<12000 130<6 45 40<-.25 16 -20 136<.99 92<89 -43 -5 124<.91 -10 28
10<2 31<1 89<1.2 61<2 65<45 -16 13 57<57 -29 18 129<.92 57<18 -1 43 -17 139<.2 -27 108<.53 129<.58 5 33 59<.19 9 -32 98<.14 50<39 50<1 89<-.57 1 -32 57<2 0 42 128<.92 80<0 2 -42 57<5 -16 18 59<.058 143<.84 61<8 -48 -5 11 13
76<.3 122<.58 15<1 116<.063 97<.049 -30 9 97<.066 8 -9 89<.79 94<.27 -32 3 56<8 32 -13 11<-.029 117<.91 122<.7 17 -24 21 41<1.6 89<-.92 -8 40 122<.91 18 -27 80<-.83 85<.33 73<.16 -1 -19 33 109<.99 120<940 17 89<.55 -36 10 80<.11 31 -17
122<.002 108<.19 6 98<.26 17<2 39<.34 -31 -6 127<-5 8 -13 2 89<-1.7 92<100 49<.09 -3 -46 13 77<.33 6<.047 122<.58 3 21 40<-.63 6 -40 96<4 80<-.17 -48 0 29
39<.55 62<.02 51<3900 55<7 10<2 -8 11 62<-.075 -37 -4 80<-.68 71<1 -14 24 -31 51<8800 74<32 134<.024 14 -17 53<27 8 42 -21 142<.85 97<.015 134<.73 52<160 31 -10 91<.1 14 -19 10<2 51<2700 1 -28 53<-47 -12 33 52<-7 133<.51 -20 15 97<-.043 9 -41
62<-.15 142<.61 88<.023 88<-.12 -13 7<.021 27 -5 123<.24 143<.58 25 -12 81<.88 -37 9 87<6 20<1 66<6 6 -39 109<.82 25 -19 10 112<.72 130<4 145<.33 41<.78 17 -15 66<11 4 -33 81<.99 143<.78 10 -19 40 45<1 97<.066 130<7 29 4 97<.075 -26 9 -26
110<.98 130<12 121<.039 128<.42 -5 -37 75<20 91<.37 1 17 81<.012 -42 -6 55<9 105<.67 121<.14 8 -51 20 123<.35 83<93 -19 4 40 53<-120 -13 50<82 57<43 42 6 -2
115<.039 1<320 138<.96 79<.15 41<.72 -13 -48 -2 111<.25 -15 6 108<.68 61<6 4 -21 27 98<.14 61<3 142<.021 87<2 -23 8 72<.069 6 23 57<24 41<.64 -22 -2 52<-87 -6 18 128<.42 84<58 63<-.63 2 37 -22 104<.053 41<.4 -29 18 40<-.14 -32 7
50<1 47<1 129<.62 95<.22 -21 20 20<1 -50 -4 123<.2 29 2 48<.23 10<2 94<.0019 41<1.3 -24 12 83<190 14 -16 62<-.12 83<160 14 -35 75<35 37 1 76<.16 129<.68 41<.4 -18 18 2<.13 3 -27 41<.85 89<-.38 24 -14 141<.51 -45 -13
15<1 119<.42 40<-1.1 112<.45 69<5 5 -31 70<.98 -11 19 89<.41 77<.0026 12 -18 143<.76 -5 -33 128<.42 123<.42 83<130 47 -5 141<.28 -20 14 58<.21 53<-310 -31 3 75<43 28 -8 132<.019 41<1.3 40<-.85 -26 143<.58 17 -20 78<6 -3 28 94<.0019 -2 109<.98 -45 -5
15<1 62<-.23 9<4 132<.19 67<.72 -24 3 109<.94 -42 -1 138<.53 78<2 36 -1 -14 77<.33 0<760 58<.053 0 14 104<.99 17 -37 104<.99 55<1 6 -38 62<-.075 -15 23 125<6.8 7<.01 81<.012 122<.044 -14 21 61<1 6 -30 122<.0096 -11 98<.14 24 -6 -39
62<-.15 120<2700 54<2.1 132<.91 120<1300 -3 42 139<.64 -34 11 130<1 6 -28 145<.56 139<.84 96<6 -36 1 9 108<.42 30 119<.3 -28 11 103<1 101<1 89<-1.7 119<.87 -36 4 6<.047 11 -21 120<1600 42<-.72 -12 31 119<.58 -39 2 85<.4 1<110 42<-.27 -1 -51 -1 21
124<.053 -34 101<1 11<-.11 132<.13 129<.84 6 -16 115<.91 -33 5 120<12000 56<13 13 -17 120<13000 -50 8 126<-45 129<.65 120<5300 -30 31 126<-69 -57 -5 86<.15 128<.87 30 -3 132<.13 -32 10
88<-.25 108<.43 -39 135<.4 -14 4 57<3 92<47 0<170 107<1800 -18 8 8<.21 36 1 68<1 17<2 -33 2 68<3 14 -21 51<5000 101<1 6<.047 12 -17 57<32 2 -41 76<.086 80<-.22 -22 12 130<2 2 -40
73<.027 95<.0016 90<.000072 94<.14 50<140 -38 10 13 74<190 68<4 35 -8 119<.058 37 -14 56<2 74<100 -10 56<1 2 37 139<.82 96<3 -26 15 121<.49 -4 28 115<.039 74<210 139<.84 -37 -3 4 135<.12 105<.00055 55<9 43 -5 -16 55<6 139<.4 13 -9 137<.42 -34 1
62<-.23 97<.0099 89<-.13 129<.73 56<13 13 -16 -34 49<.85 51<36 -9 36 94<.14 5 -27 120<2400 97<.042 -23 24 97<.099 96<3 -48 0 -5 39<-4.5 139<.52 120<4900 -38 0 8 15<1 108<.36 122<.75 22 -40 58<.42 -4 17 120<5900 107<520 8 -30 117<.59 20 -13
11<-.11 1<150 136<.34 58<.081 40<-.35 -19 8 100<1 25 -16 12<.077 109<.95 -39 -4 11 40<-.85 -20 50<82 118<.77 25 -8 101<1 -18 23 50<50 10<2 99<1 53<-2 13 -18 -38 50<1 -16 14<2 34 -11 57<130 127<-1 131<.55 16 -8 126<-45 -25 12 78<2 -9 38
89<-1.7 92<100 136<.012 0 57<9 -47 -7 12 122<.49 120<13000 120<12000 57<76 -3 28 137<.68 2 -67 120<28000 93<210 35 0 105<.97 14 -36 1<43 61<23 121<.6 0 -55 34 127<1 51<7300 33 -7 -26
137<.048 -33 28<1 141<.14 91<.014 95<.048 6 -23 95<.3 39 -6 91<.08 60<360 10 -14 59<.015 -15 2 89<-.45 -4 -39
28<1 129<.9 124<.17 129<.84 53<-86 -6 44 104<.88 -25 -3 96<3 129<.82 -7 15 88<.17 20 -12 114<.82 54<1.7 62<.13 -42 -3 54<2.1 27 -18 81<.1 129<.93 -43 12 76<.11 18 -18 -37
76<.3 40<-.39 17<1 1<150 78<14 -16 16 57<20 10 -20 8<.67 64<13 -20 10 85<.25 32 4 142<.89 1<270 41<1.5 15 -10 48<.04 -5 34 132<.056 17 132<.98 -40 2 41<.85 143<.52 143<.27 -17 72<.26 41 -12 81<.98 -21 7 81<.99 48<.18 51<110 -19 11 -48 3
11<-.22 96<3 129<.52 11<-.42 -9 14 104<.99 66<33 -41 -11 78<3 -12 11 125<1.1 18 -15 76<.16 130<1 143<.33 130<-1 -6 21 74<180 -44 0 53<-100 84<11 -23 5 129<.62 25 7 143<.55 67<.72 74<17 16 -24 84<150 27 -12 61<3 108<.39 -28 8 53<-54 -7 -44
124<.053 -32 124<.11 137<.14 139<.078 118<.46 15 -15 118<.27 1 51 94<.2 1 -17 113<6.6 15<1 77<.0026 2 -12 32<1 -19 14 109<.79 -5 94<.2 33 -2
61<3 56<13 98<.14 66<27 97<-.022 -10 12 51<5600 26 -4 98<.85 55<5 -33 14 74<83 33 -1 125<4.2 55<9 87<17 -39 3 11 81<.012 26 -8 60<460 2<.016 40<-.39 122<.49 -9 17 94<.14 26 -5 85<.5 131<.82 -10 -43 31 116<.68 109<.7 70<.92 16 -34 23 -46
73<.018 95<.0016 129<.62 39<-4.5 -10 38 101<1 39<-1 -7 21 52<46 -36 19 61<7 53<-100 -19 39<-1.4 -10 25 97<.049 98<.26 -40 3 135<.49 -21 21 97<.11 78<6 125<4.2 112<.8 -16 5 55<3 -10 29 125<2.8 95<.3 27 -9 95<.18 -33 19 122<.64 130<9 -49 5 7
28<1 27<1 76<.3 69<550 127<-3 7 -6 136<.96 -36 7 143<.55 62<-.18 -16 15 66<65 -34 -4 74<44 49<.25 -43 -3 0<50 -11 19 -35
110<.98 99<1 86<.29 143<.76 123<.76 11 -10 92<36 -31 -3 72<.041 94<.74 -30 10 86<.67 19 -22 56<2 79<.11 19 -11 137<.81 80<-1.4 4 -52 10 90<.9 -10 57<10 4 38
113<6.5 75<20 77<.33 108<.36 144<.25 -13 19 42<1.2 -7 8 120<10000 123<.76 -30 15 20 97<.057 83<50 138<.38 -2 -38 81<.72 -25 15 87<2 0<280 -50 -11 1 133<.85 -9 81<.1 -11 2<.076 36 0
60<460 73<.018 128<.81 54<3.9 58<.15 20 -22 58<.018 -2 -36 101<1 58<.053 3 27 126<-12 -26 18 1<150 128<.42 96<2 21 -26 78<6 -20 10 126<-79 109<.99 -26 22 81<.6 -4 31 128<.72 101<1 35 -11 50<22 52<-5 -20 22 134<.67 53<-54 -7 -58 1
14<8 124<.053 -31 124<.11 137<.14 105<.00055 47 -2 -16 118<.3 1<170 2 24 44<1 -1 -36 40<-.78 123<.15 -6 -37 95<.048 11 139<.52 0 -19
50<1 48<.067 -39 70<.92 120<3200 -4 -28 122<.044 -7 48<.44 31 3 50<17 97<-.11 45 118<.54 8<.54 18 -7 56<2 10 -33 44<1 17<1 131<.63 3 -9 122<.21 20 -23 120<10000 119<.66 -41 -2 15
44<1 79<-.059 127<-14 77<.14 51<490 -6 17 76<.0029 -29 1 84<11 48<.56 -25 16 145<.15 5 -36 120<2400 140<.47 57<9 10 -25 42<-.48 -4 31 87<10 42<1.4 6 -9 58<.15 -31 7 84<7 97<-.035 -5 21 120<10000 48<.35 -6 -50 2
129<.91 41<1.3 80<-1.4 56<13 63<-.93 -2 42 -19 1<350 117<.89 1 -29 119<.058 15 -31 51<0 -35 41<1.4 89<-.38 0 45 51<1300 27 -4 110<.92 51<110 19<1 -22 128<.92 35 -5 72<.99 69<5 3 -34 4 129<.94 88<.11 108<.6 9 -45 20 133<.85 -4 114<.82 -6 37
122<.49 122<.33 124<.053 -29 133<.14 79<-.12 -12 25 17<1 -5 13 127<-50 89<.41 109<.25 3 26 -18 109<.75 130<10 -51 -2 81<.96 17 -21 2<.016 127<10 92<270 93<210 36 -2 -13 -25 137<.33 26 0<330 109<.54 14 -39 126<-69 -4 20
62<-.23 123<.7 39<1.2 60<270 120<2200 -1 -28 123<.2 29 -7 56<11 88<.072 30 0 -11 59<.028 -44 3 6<.047 91<.072 123<.2 41<1.1 -20 14 92<13 -15 17 92<150 91<.37 -12 8 43 122<.26 80<-.17 -13 12 92<130 -4 -44
103<1 127<1 53<27 37<1 108<.55 10 -3 120<6200 -37 1 90<.19 59 145<.36 -32 15 57<8 128<.92 54<5.6 38 -14 -28 140<.93 32<1 -38 17 123<.42 -8 27 58<.1 76<.06 -40 -3 121<.96 110<.48 -3 26 -18
21<1 120<13000 122<.49 131<.7 104<.99 -11 8 120<12000 -13 -56 134<.67 40<-1.1 -3 30 2<.016 8 -36 93<210 120<28000 122<.88 34 -18 -18 51<3500 131<.82 32 -4 95<.0016 12 -35 120<6800 32 -5
72<.0011 58<.1 39<2.3 89<1.2 80<.11 -14 -36 15 130<12 122<.022 3 27 -18 39<-1 80<-1.4 62<.02 -8 23 39<-1.4 -34 -3 136<.76 130<12 38 -2 129<.71 -20 9 45<1 130<8 54<1.7 113<.61 -30 3 59<.19 27 -13 130<10 58<.3 -31 12 53<-210 -22 11 -34
96<3 77<.33 50<1 17<1 91<.06 3 -43 54<1.7 -15 16 50<8 122<.015 -8 29 0<760 0 -28 50<7 122<.0058 -11 134<.47 26 1 123<.76 72<.055 -44 1 10 127<25 73<.49 123<.7 114<.71 35 6 107<6800 22 -18 54<10 -24 16 123<.42 -29 1
28<1 132<.13 41<1.6 114<.91 41<1.3 4 23 31<1 -28 8 128<.99 97<.042 -50 1 97<.057 18 -11 130<2 93<250 64<1 -14 30 59<.033 -44 14 83<100 41<1.1 -24 18 124<.82 -46 -9 -32
28<1 57<130 133<.94 114<.95 84<5 9 -2 137<.84 -27 5 127<-66 84<11 -28 11 146<.89 32 -6 122<.84 34 -12 -33
0<210 41<1.4 88<.072 8<.065 95<.3 30 -12 104<.99 -7 9 62<.089 123<.82 -25 6 121<.24 -16 11 58<.26 122<.11 -15 11 93<130 0<160 -52 1 -2 58<.47 104<.53 62<-.23 -17 95<.42 34 -15 110<.87 41<.95 -14 21 73<.077 -41 -1 89<-.92 -14 0<280 85<.083 18 -18 33
10<2 60<110 122<.16 129<.84 54<5.6 8 -13 57<48 -22 8 129<.73 40<-.63 17 -23 39 129<.55 18 75<130 93<17 7 -35 9 54<10 129<.55 51<110 58<.067 6 -12 91<.000041 5 48 126<-45 108<.71 -15 14 51<0 -23 16 113<3.6 91<.088 -39 112<.14 -11 14 19
11<-.18 96<4 109<.98 136<.08 39<.34 -15 12 126<-150 -3 -29 130<4 121<.92 -22 8 21 121<.4 -10 23 126<-52 79<.13 85<.0081 140<.84 0 32 91<.37 -12 16 53<110 92<160 -27 4 13 1<270 47<1 53<-2 3 -19 51<36 36 -1 112<.23 116<.91 44 1 121<.87 -15 24
14<8 50<1 57<20 77<.14 -34 -1 113<2.2 49<.064 3 24 -16 49<.53 41<1.3 145<.45 10 -10 113<6.3 31 -8 84<17 132<.13 13 -15 140<.47 -38 0 40<-.35 105<.97 73<.78 -37 -3 1 7
14<8 129<.91 130<12 140<.2 46<1 18 -26 91<.49 -2 19 105<.67 58<.053 3 -33 57<11 -1 18 112<.93 119<.5 129<.96 -40 -3 98<.14 6 -27 81<.1 -22 116<.88 -2 23 94<.0053 8 122<.11 57<57 -35 -6 0
89<-.57 129<.68 92<84 129<.58 78<2 -31 5 56<5 -20 21 83<280 1<43 2 36 -21 50<22 10<2 31<1 -24 6 15 135<.054 3 47<1 -41 1 83<340 50<1 53<-160 121<.24 -8 23 17<1 -37 -4 69<64 131<.55 10 -8 45<1 14 -22 53<-13 12 69<37 6 -45
83<340 91<.08 107<10000 107<1600 113<4.5 -23 21 128<.81 -4 22 107<13000 145<.72 -3 -53 94<.16 16 -24 107<520 1<7 75<11 38 -18 94<.22 -26 7 1<170 32<1 -16 25 93<210 19 -22 136<.22 0 126<-10 -45 -4
83<340 108<.36 122<.75 122<.26 108<.32 -2 28 132<.82 33 -6 67<.89 -36 2 82<.22 141<.25 108<.42 -18 30 56<2 11 -8 127<-120 143<.71 25 -14 108<.58 -32 3 140<.3 9 127<-20 -6 -39
99<1 76<.3 28<1 80<-.22 110<.66 6 -16 122<.057 -1 15 -30 108<.63 84<86 137<.68 19 -23 134<.25 0 -31 116<.93 -46 1 110<.96 21<1 92<210 40<-.21 -49 -4 9 14 22
61<3 96<3 89<.29 50<1 -23 145<.26 24 2 92<130 145<.36 -33 -7 27 104<.95 10<2 -17 23 39<2.1 88<-.065 2 38 -5 75<17 95<.0048 2<.26 92<210 16 -19 50<22 8 -25 117<.26 57<57 -28 10 41<1.3 -8 21 110<.96 47<1 145<.2 4 -35 7 41<1.6 19 -26
89<-1.7 109<.45 64<2 -13 19 -38 101<1 103<1 76<.5 82<.029 14 2 128<.34 19 -19 40<-.49 81<.025 -13 21 144<.061 0 -41 85<.5 40<-.35 40<-.49 -10 -48 132<.043 23 -3 127<-66 3 24
89<-.058 107<5500 50<39 92<27 -11 85<.5 24 -14 89<-.57 68<3 -30 3 128<.94 -9 30 129<.58 56<8 89<-.92 -6 32 -21 108<.71 108<.55 -6 -50 123<.48 -17 33 139<.4 125<1.3 36 94<.16 -14 85<.28 24 -2 137<.87 129<.92 141<.74 -2 25 50<8 9 -26 56<6 29 -20
129<.9 54<4.5 129<.68 77<.14 88<.19 28 -21 61<2 14 -25 88<.023 76<.024 0 26 76<.0029 -1 -30 129<.73 120<13000 40<-.55 -8 -33 28 40<-1.5 -15 39 40<-.39 54<1.7 122<.64 108<.68 -43 -11 120<4600 -20 16 19<1 -24 25 76<.11 118<.96 91<.000041 -11 26 -15 119<.3 -40 7
44<1 128<.42 129<.86 129<.58 80<.058 -12 24 82<.61 52 2 118<.34 7 -29 57<4 121<.6 13<1 -22 14 126<-30 -18 16 56<11 108<.55 14 -3 0<72 -22 10 108<.58 118<.19 10 -47 42<-.11 -4 25
15<1 128<.42 122<.33 73<.49 140<.2 45 9 87<6 -17 29 51<290 17 -39 125<1.1 96<3 77<.0026 2 -17 1<7 -10 23 51<36 59<1 -11 31 124<.82 -28 9 88<-.014 105<.9 122<.0035 4 51<5 -2 -41 5 143<.58 122<.0096 52<46 6 -19 97<.099 24 -9 100<1 -28 2
91<.08 72<.00003 40<-.35 57<65 52<-4 -36 -9 11 126<-40 34 -6 139<.86 86<.29 0<600 22 -13 145<.43 -24 18 41<1.4 41<.78 -8 23 126<-69 -39 3 92<150 139<.52 92<63 75<14 10 -22 122<.16 -36 12 59<.015 128<.96 -46 -16 31<1 -14 15 85<.16 39 6
8<.38 58<.47 95<.3 123<.76 88<.17 12 -13 100<1 -21 8 96<4 118<.12 7 -26 15 8<.29 84<220 88<-.12 -4 35 -10 58<.67 7 -21 58<.42 17<1 58<.15 94<.33 -15 3 95<.011 -12 27 115<.4 54<1.7 -21 12 138<.0008 -4 26 100<1 88<.089 16 -13 146<.35 -2 -52
110<.98 17<1 107<520 123<.29 79<-.076 -8 31 60<11 4 -22 9<3 39<.55 -15 -2 123<.18 18 -3 58<.17 111<.091 56<9 -14 16 14<2 24 -5 104<.88 -29 8 107<10000 33 72<.91 -25 12
11<-.11 140<.14 124<.3 -10 18 64<100 87<6 141<.18 3 -31 8 124<.75 72<.0068 -14 15 92<150 -22 11 1<270 109<.87 109<.66 80<-.27 -15 7 48<.6 28 -6 123<.07 1<170 -39 8 109<.94 -16 4 100<1 74<190 21 109<.25 20 -20 58<.15 109<.86 -17 13 10<2 -6 36
127<-1 53<51 62<-.23 42<.25 85<.21 -12 24 141<.71 -30 7 107<10000 107<7800 4 32 42<1.4 4 -24 90<.19 44 128<.99 -12 13 40<-1 118<.3 23 53<-40 118<.61 11 -16 105<.95 -40 -3 42<-.27 109<.7 39 -2 85<.16 51<490 27 -5 109<.96 -31 8
98<.14 61<2 109<.14 88<.072 -26 3 109<.7 52<0 36 8 119<.058 -18 8 109<.99 9<1 124<.17 12 -20 80<.17 -6 13 83<130 80<.52 31 -14 108<.82 -21 15 49<.65 55<5 80<-1.1 17 123<.18 2 -39 80<.2 75<6 -15 10 17 31<1 141<.71 51<1300 5 -30 13 31
`;
