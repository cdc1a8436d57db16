import { createHash } from "node:crypto";

export const STYLE = `
* { box-sizing: border-box }
body { margin: 0; background: #f4f5f8; color: #1b2030; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
header { padding: 10px 16px; background: #ffe9a8; color: #4a3800; text-align: center; text-wrap: balance; font-size: 14px }
header a { margin-right: 6px; color: inherit; font-weight: 700 }
main { max-width: 600px; margin: 0 auto; padding: 28px 16px 48px }
h1 { margin: 0 0 16px; font-size: 24px }
h2 { margin: 0; font-size: 18px }
h3 { margin: 18px 0 0; padding-top: 14px; border-top: 1px solid #e3e6ee; font-size: 15px }
p { margin: 6px 0 }
a { color: #3b3fc4 }
section { margin: 16px 0; padding: 20px; border: 1px solid #e3e6ee; border-radius: 12px; background: #fff }
small, .quiet { color: #565e73; font-size: 14px; font-weight: 400 }
.amount { margin-bottom: 0; font-size: 32px; font-weight: 700; line-height: 1.2 }
.status { margin-left: 6px; padding: 2px 10px; border-radius: 99px; background: #e9ebf5; font-size: 13px; font-weight: 500; white-space: nowrap }
.problem { margin-bottom: 16px; padding: 10px 14px; border-radius: 8px; background: #fde8e8; color: #96161d }
label, legend { display: block; margin-bottom: 4px; padding: 0; font-size: 14px; font-weight: 600 }
input, select, button { min-height: 44px; padding: 8px 12px; border: 1px solid #8a91a6; border-radius: 8px; background: #fff; color: inherit; font: inherit }
input, select { width: 100%; margin-bottom: 14px }
input[readonly] { background: #f4f5f8 }
fieldset { min-width: 0; margin: 0 0 18px; padding: 0; border: 0 }
fieldset label { display: flex; gap: 12px; align-items: center; margin-top: 6px; padding: 8px 12px; border: 1px solid #d5d9e4; border-radius: 8px; cursor: pointer }
fieldset label:has(:checked) { border-color: #3b3fc4; background: #f3f3ff }
fieldset input { flex: none; width: 18px; min-height: 18px; margin: 0; accent-color: #3b3fc4 }
fieldset small { display: block }
button { font-size: 14px; font-weight: 600; cursor: pointer }
button:hover { background: #f3f3ff }
button.main { width: 100%; border: 0; background: #3b3fc4; color: #fff; font-size: 16px }
.row { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 10px }
.row select { flex: 1 1 200px; min-width: 0; margin: 0 }
`;

export const STYLE_HASH = `sha256-${createHash("sha256").update(STYLE).digest("base64")}`;
