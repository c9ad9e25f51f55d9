using System;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Poverka.Interop
{
    /// <summary>The native library, and what its calls have to say.</summary>
    internal static class Library
    {
        /// <summary>poverka.dll or libpoverka.so, beside the assembly.</summary>
        internal const string Name = "poverka";
        internal const int Ok = 0;
        private const int English = 0;
        private const int Russian = 1;

        /// <summary>Frees the result, then throws if the call failed or else returns its warnings.</summary>
        internal static string Conclude(int status, IntPtr result)
        {
            try
            {
                bool russian = CultureInfo.CurrentUICulture.TwoLetterISOLanguageName == "ru";
                string message = Text(poverka_result_message(result, russian ? Russian : English));
                if (status == Ok)
                {
                    return message;
                }
                // A type of our own would exist twice in a program that refers to both assemblies.
                var failure = new InvalidOperationException(message);
                failure.Data["status"] = status;
                failure.Data["code"] = Text(poverka_result_code(result));
                throw failure;
            }
            finally
            {
                poverka_result_free(result);
            }
        }

        private static string Text(IntPtr utf8)
        {
            int length = 0;
            while (Marshal.ReadByte(utf8, length) != 0)
            {
                length++;
            }
            var bytes = new byte[length];
            Marshal.Copy(utf8, bytes, 0, length);
            return Encoding.UTF8.GetString(bytes);
        }

        [DllImport(Name, CallingConvention = CallingConvention.Cdecl)]
        private static extern IntPtr poverka_result_code(IntPtr result);

        [DllImport(Name, CallingConvention = CallingConvention.Cdecl)]
        private static extern IntPtr poverka_result_message(IntPtr result, int language);

        [DllImport(Name, CallingConvention = CallingConvention.Cdecl)]
        private static extern void poverka_result_free(IntPtr result);
    }
}
