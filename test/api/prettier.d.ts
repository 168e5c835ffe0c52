import { Parser, Plugin, Printer, SupportLanguage, SupportOptions } from 'prettier';
export declare const languages: SupportLanguage[];
export declare const parsers: Record<"dot", Parser>;
export declare const printers: Record<"dot", Printer>;
export declare const options: SupportOptions;
export declare const defaultOptions: NonNullable<Plugin["defaultOptions"]>;
declare const plugin: Plugin;

export {
	plugin as default,
};

export {};
