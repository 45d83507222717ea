// SPDX-License-Identifier: GPL-2.0
/*
 * Every Latin, Greek and Cyrillic letter that Unicode decomposes, and the voiced
 * katakana. Where Unicode lets two accents come in either order, both are here.
 * So is Ҫ, which Unicode does not decompose, but which is made in the same way.
 */

#include "accents.h"
#include "wide.h"

static const struct {
	u32 mark;
	const u16 *plain;
	const u16 *accented;
} st7066u_accents[ST7066U_ACCENTS] = {
	[ST7066U_DOT_BELOW] = {
		0x0323,
		L"ABDEHIKLMNORSTUVWYZabdehiklmnorstuvwyzÂÊ"
		L"ÔâêôĂăƠơƯưṠṡ",
		L"ẠḄḌẸḤỊḲḶṂṆỌṚṢṬỤṾẈỴẒạḅḍẹḥịḳḷṃṇọṛṣṭụṿẉỵẓẬỆ"
		L"ỘậệộẶặỢợỰựṨṩ",
	},
	[ST7066U_YPOGEGRAMMENI] = {
		0x0345,
		L"ΑΗΩάήαηωώἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἠἡἢἣἤἥἦἧἨἩἪἫἬἭἮ"
		L"ἯὠὡὢὣὤὥὦὧὨὩὪὫὬὭὮὯὰὴὼᾶῆῶ",
		L"ᾼῌῼᾴῄᾳῃῳῴᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐᾑᾒᾓᾔᾕᾖᾗᾘᾙᾚᾛᾜᾝᾞ"
		L"ᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭᾮᾯᾲῂῲᾷῇῷ",
	},
	[ST7066U_GRAVE] = {
		0x0300,
		L"AEINOUWYaeinouwyÂÊÔÜâêôüĂăĒēŌōƠơƯưΑΕΗΙΟΥ"
		L"ΩαεηιουωϊϋЕИеиἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀὁὈὉὐὑὙὠὡὨ"
		L"Ὡᾀᾁᾈᾉᾐᾑᾘᾙᾠᾡᾨᾩᾳῃῳ",
		L"ÀÈÌǸÒÙẀỲàèìǹòùẁỳẦỀỒǛầềồǜẰằḔḕṐṑỜờỪừᾺῈῊῚῸῪ"
		L"ῺὰὲὴὶὸὺὼῒῢЀЍѐѝἂἃἊἋἒἓἚἛἢἣἪἫἲἳἺἻὂὃὊὋὒὓὛὢὣὪ"
		L"Ὣᾂᾃᾊᾋᾒᾓᾚᾛᾢᾣᾪᾫᾲῂῲ",
	},
	[ST7066U_ACUTE] = {
		0x0301,
		L"ACEGIKLMNOPRSUWYZacegiklmnoprsuwyzÂÅÆÇÊÏ"
		L"ÔÕØÜâåæçêïôõøüĂăĒēŌōŨũƠơƯưΑΕΗΙΟΥΩαεηιουω"
		L"ϊϋϒГКгкἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀὁὈὉὐὑὙὠὡὨὩᾀᾁᾈᾉᾐᾑ"
		L"ᾘᾙᾠᾡᾨᾩᾳῃῳ",
		L"ÁĆÉǴÍḰĹḾŃÓṔŔŚÚẂÝŹáćéǵíḱĺḿńóṕŕśúẃýźẤǺǼḈẾḮ"
		L"ỐṌǾǗấǻǽḉếḯốṍǿǘẮắḖḗṒṓṸṹỚớỨứΆΈΉΊΌΎΏάέήίόύώ"
		L"ΐΰϓЃЌѓќἄἅἌἍἔἕἜἝἤἥἬἭἴἵἼἽὄὅὌὍὔὕὝὤὥὬὭᾄᾅᾌᾍᾔᾕ"
		L"ᾜᾝᾤᾥᾬᾭᾴῄῴ",
	},
	[ST7066U_CIRCUMFLEX] = {
		0x0302,
		L"ACEGHIJOSUWYZaceghijosuwyzẠạẸẹỌọ",
		L"ÂĈÊĜĤÎĴÔŜÛŴŶẐâĉêĝĥîĵôŝûŵŷẑẬậỆệỘộ",
	},
	[ST7066U_TILDE] = {
		0x0303,
		L"AEINOUVYaeinouvyÂÊÔâêôĂăƠơƯư",
		L"ÃẼĨÑÕŨṼỸãẽĩñõũṽỹẪỄỖẫễỗẴẵỠỡỮữ",
	},
	[ST7066U_MACRON] = {
		0x0304,
		L"AEGIOUYaegiouyÄÆÕÖÜäæõöüǪǫȦȧȮȯΑΙΥαιυИУиу"
		L"ḶḷṚṛ",
		L"ĀĒḠĪŌŪȲāēḡīōūȳǞǢȬȪǕǟǣȭȫǖǬǭǠǡȰȱᾹῙῩᾱῑῡӢӮӣӯ"
		L"ḸḹṜṝ",
	},
	[ST7066U_BREVE] = {
		0x0306,
		L"AEGIOUaegiouȨȩΑΙΥαιυАЕЖИУаежиуẠạ",
		L"ĂĔĞĬŎŬăĕğĭŏŭḜḝᾸῘῨᾰῐῠӐӖӁЙЎӑӗӂйўẶặ",
	},
	[ST7066U_DOT] = {
		0x0307,
		L"ABCDEFGHIMNOPRSTWXYZabcdefghmnoprstwxyzŚ"
		L"śŠšſṢṣ",
		L"ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏżṤ"
		L"ṥṦṧẛṨṩ",
	},
	[ST7066U_DIAERESIS] = {
		0x0308,
		L"AEHIOUWXYaehiotuwxyÕõŪūΙΥιυϒІАЕЖЗИОУЧЫЭа"
		L"ежзиоучыэіӘәӨө",
		L"ÄËḦÏÖÜẄẌŸäëḧïöẗüẅẍÿṎṏṺṻΪΫϊϋϔЇӒЁӜӞӤӦӰӴӸӬӓ"
		L"ёӝӟӥӧӱӵӹӭїӚӛӪӫ",
	},
	[ST7066U_HOOK] = {
		0x0309,
		L"AEIOUYaeiouyÂÊÔâêôĂăƠơƯư",
		L"ẢẺỈỎỦỶảẻỉỏủỷẨỂỔẩểổẲẳỞởỬử",
	},
	[ST7066U_RING] = {
		0x030a,
		L"AUauwy",
		L"ÅŮåůẘẙ",
	},
	[ST7066U_DOUBLE_ACUTE] = {
		0x030b,
		L"OUouУу",
		L"ŐŰőűӲӳ",
	},
	[ST7066U_CARON] = {
		0x030c,
		L"ACDEGHIKLNORSTUZacdeghijklnorstuzÜüƷʒ",
		L"ǍČĎĚǦȞǏǨĽŇǑŘŠŤǓŽǎčďěǧȟǐǰǩľňǒřšťǔžǙǚǮǯ",
	},
	[ST7066U_DOUBLE_GRAVE] = {
		0x030f,
		L"AEIORUaeioruѴѵ",
		L"ȀȄȈȌȐȔȁȅȉȍȑȕѶѷ",
	},
	[ST7066U_INVERTED_BREVE] = {
		0x0311,
		L"AEIORUaeioru",
		L"ȂȆȊȎȒȖȃȇȋȏȓȗ",
	},
	[ST7066U_PERISPOMENI] = {
		0x0342,
		L"αηιυωϊϋἀἁἈἉἠἡἨἩἰἱἸἹὐὑὙὠὡὨὩᾀᾁᾈᾉᾐᾑᾘᾙᾠᾡᾨᾩᾳῃ"
		L"ῳ",
		L"ᾶῆῖῦῶῗῧἆἇἎἏἦἧἮἯἶἷἾἿὖὗὟὦὧὮὯᾆᾇᾎᾏᾖᾗᾞᾟᾦᾧᾮᾯᾷῇ"
		L"ῷ",
	},
	[ST7066U_PSILI] = {
		0x0313,
		L"ΑΕΗΙΟΩαεηιορυωᾳᾼῃῌῳῼ",
		L"ἈἘἨἸὈὨἀἐἠἰὀῤὐὠᾀᾈᾐᾘᾠᾨ",
	},
	[ST7066U_DASIA] = {
		0x0314,
		L"ΑΕΗΙΟΡΥΩαεηιορυωᾳᾼῃῌῳῼ",
		L"ἉἙἩἹὉῬὙὩἁἑἡἱὁῥὑὡᾁᾉᾑᾙᾡᾩ",
	},
	[ST7066U_DIAERESIS_BELOW] = {
		0x0324,
		L"Uu",
		L"Ṳṳ",
	},
	[ST7066U_RING_BELOW] = {
		0x0325,
		L"Aa",
		L"Ḁḁ",
	},
	[ST7066U_COMMA] = {
		0x0326,
		L"STst",
		L"ȘȚșț",
	},
	[ST7066U_CEDILLA] = {
		0x0327,
		L"CDEGHKLNRSTcdeghklnrstĆćĔĕСс",
		L"ÇḐȨĢḨĶĻŅŖŞŢçḑȩģḩķļņŗşţḈḉḜḝҪҫ",
	},
	[ST7066U_OGONEK] = {
		0x0328,
		L"AEIOUaeiouŌō",
		L"ĄĘĮǪŲąęįǫųǬǭ",
	},
	[ST7066U_CIRCUMFLEX_BELOW] = {
		0x032d,
		L"DELNTUdelntu",
		L"ḒḘḼṊṰṶḓḙḽṋṱṷ",
	},
	[ST7066U_BREVE_BELOW] = {
		0x032e,
		L"Hh",
		L"Ḫḫ",
	},
	[ST7066U_TILDE_BELOW] = {
		0x0330,
		L"EIUeiu",
		L"ḚḬṴḛḭṵ",
	},
	[ST7066U_MACRON_BELOW] = {
		0x0331,
		L"BDKLNRTZbdhklnrtz",
		L"ḆḎḴḺṈṞṮẔḇḏẖḵḻṉṟṯẕ",
	},
	[ST7066U_HORN] = {
		0x031b,
		L"OUouÒÓÕÙÚòóõùúŨũỌọỎỏỤụỦủ",
		L"ƠƯơưỜỚỠỪỨờớỡừứỮữỢợỞởỰựỬử",
	},
	[ST7066U_VOICED] = {
		0x3099,
		L"カキクケコサシスセソタチツテトハヒフヘホウ",
		L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ",
	},
	[ST7066U_SEMI_VOICED] = {
		0x309a,
		L"ハヒフヘホ",
		L"パピプペポ",
	},
	[ST7066U_NO_ACCENT] = {
		0,
		L"ʹάέήίόύώΆιΈΉΐΊΰΎΌΏ",
		L"\u0374\u1f71\u1f73\u1f75\u1f77\u1f79\u1f7b\u1f7d\u1fbb\u1fbe"
		L"\u1fc9\u1fcb\u1fd3\u1fdb\u1fe3\u1feb\u1ff9\u1ffb",
	},
	[ST7066U_VARIANT] = {
		0,
		L"DDdLLlNNnDDdhjrwylsxβθΥφπκρςΘεΣAÆBDEGHIJ"
		L"KLMNOPRTUWabdegkmŋoptuvβγδφχiruvβγρφχнcð"
		L"fzθainaeoxhklmnpstjVъьCFQĦœfffffss",
		L"ǄǅǆǇǈǉǊǋǌǱǲǳʰʲʳʷʸˡˢˣϐϑϒϕϖϰϱϲϴϵϹᴬᴭᴮᴰᴱᴳᴴᴵᴶ"
		L"ᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵃᵇᵈᵉᵍᵏᵐᵑᵒᵖᵗᵘᵛᵝᵞᵟᵠᵡᵢᵣᵤᵥᵦᵧᵨᵩᵪᵸᶜᶞ"
		L"ᶠᶻᶿẚⁱⁿₐₑₒₓₕₖₗₘₙₚₛₜⱼⱽꚜꚝꟲꟳꟴꟸꟹﬀﬁﬂﬃﬄﬅﬆ",
	},
};

u32 st7066u_accent_compose(u32 base, u32 mark)
{
	for (int accent = 0; accent < ST7066U_ACCENTS; accent++) {
		int i;

		if (st7066u_accents[accent].mark != mark)
			continue;
		i = st7066u_wide_index(st7066u_accents[accent].plain, base);
		if (i >= 0)
			return st7066u_accents[accent].accented[i];
	}
	return base;
}

u32 st7066u_accent_decompose(u32 c, enum st7066u_accent *accent)
{
	for (*accent = 0; *accent < ST7066U_ACCENTS; (*accent)++) {
		int i = st7066u_wide_index(st7066u_accents[*accent].accented, c);

		if (i >= 0)
			return st7066u_accents[*accent].plain[i];
	}
	return 0;
}
