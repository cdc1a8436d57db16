import { Monitor, Moon, Sun } from "lucide-react";
import { type ReactNode, useLayoutEffect } from "react";
import { useStored } from "../ui/stored.ts";
import { Segmented } from "../ui/tabs.tsx";

const THEMES = [
  { value: "system", label: "System theme", icon: Monitor },
  { value: "light", label: "Light theme", icon: Sun },
  { value: "dark", label: "Dark theme", icon: Moon },
];

export function ThemeSwitch(): ReactNode {
  const [stored, setTheme] = useStored("theme");
  const theme = stored ?? "system";
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return <Segmented label="Theme" options={THEMES} value={theme} onChange={setTheme} />;
}
