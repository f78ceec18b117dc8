import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import { visibleWidth, wrapText } from "njia/terminal";
import { expect, it } from "vitest";

async function cellsDrawn(text) {
  const emulator = new xterm.Terminal({ cols: 200, allowProposedApi: true });
  emulator.loadAddon(new Unicode11Addon());
  emulator.unicode.activeVersion = "11";
  await new Promise((resolve) => emulator.write(text, resolve));
  return emulator.buffer.active.cursorX;
}

it.each(
  Object.entries({
    Thai: "กำลังทำ น้ำ",
    Lao: "ກຳລັງເຮັດ",
    Khmer: "ភាសាខ្មែរ ស្ត្រី",
    Burmese: "မြန်မာစာ သင်္ဘော",
    Tibetan: "བོད་སྐད་ བསྒྲུབས",
    Devanagari: "नमस्ते क्षत्रिय हिन्दी",
    Bengali: "বাংলা স্বাস্থ্য",
    Gurmukhi: "ਪੰਜਾਬੀ ਪ੍ਰੇਮ",
    Gujarati: "ગુજરાતી શ્રી",
    Odia: "ଓଡ଼ିଆ ସ୍ତ୍ରୀ",
    Tamil: "தமிழ் கொடு",
    Telugu: "తెలుగు స్త్రీ",
    Kannada: "ಕನ್ನಡ ಶ್ರೀ",
    Malayalam: "മലയാളം സ്ത്രീ",
    Sinhala: "සිංහල ශ්‍රී",
    Arabic: "اَلْعَرَبِيَّةُ لا",
    Persian: "می‌خواهم",
    Hebrew: "עִבְרִית",
    Amharic: "አማርኛ",
    Georgian: "ქართული",
    Armenian: "Հայերեն",
    Greek: "Ελληνικά",
    Cyrillic: "Українська й".normalize("NFD"),
    Vietnamese: "Tiếng Việt".normalize("NFD"),
    Chinese: "中文，𠮷",
    Japanese: "にほんご ｶﾞｷﾞ".normalize("NFD"),
    Korean: `한국어 ${"한국어".normalize("NFD")}`,
  }),
)("measures %s as the emulator draws it", async (_script, text) => {
  expect(visibleWidth(text)).toBe(await cellsDrawn(text));
});

it("breaks a line between words rather than between their syllables", () => {
  expect(wrapText("ab हिन्दी", 6)).toEqual(["ab", "हिन्दी"]);
});
